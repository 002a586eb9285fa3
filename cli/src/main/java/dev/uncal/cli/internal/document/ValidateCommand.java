package dev.uncal.cli.internal.document;

import dev.uncal.api.Document;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import io.vavr.collection.List;

/** {@code uncal validate}. */
public final class ValidateCommand implements Command {
    private static final String FILE = "FILE";

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "validate",
                List.of(FILE),
                Flag.READING,
                "Checks a file against a schema, and lists each breach.",
                "uncal validate customers.xmi --schema Customer.ecore");
    }

    @Override
    public Exit run(Invocation call) {
        Document document = call.source(FILE);
        Exit answer = call.showBreaches(document.name(), document.validate());
        if (answer == Exit.DONE) {
            call.console.result("valid\n");
        }
        return answer;
    }
}
