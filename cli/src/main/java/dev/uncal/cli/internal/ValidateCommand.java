package dev.uncal.cli.internal;

import dev.uncal.api.Document;
import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;
import io.vavr.collection.Seq;

/** {@code uncal validate}. */
final class ValidateCommand implements Command {
    private static final String FILE = "FILE";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "validate",
                List.of(FILE),
                Flag.READING,
                "Checks a file against a schema, and lists each breach.",
                "uncal validate customers.xmi --schema Customer.ecore");
    }

    @Override
    public Exit run(Invocation call) {
        Document document = call.source(FILE);
        Exit answer = tell(call, document.name(), document.validate());
        if (answer == Exit.DONE) {
            call.console.result("valid\n");
        }
        return answer;
    }

    /** Shows the breaches, if there are any. */
    static Exit tell(Invocation call, String subject, Seq<Diagnostic> breaches) {
        if (breaches.isEmpty()) {
            return Exit.DONE;
        }
        breaches.forEach(call.console::message);
        int count = breaches.size();
        call.report(Diagnostic.of(subject + " breaks its schema in " + count + (count == 1 ? " place" : " places")));
        return Exit.NO;
    }
}
