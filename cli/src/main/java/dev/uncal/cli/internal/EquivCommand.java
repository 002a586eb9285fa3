package dev.uncal.cli.internal;

import dev.uncal.api.Document;
import dev.uncal.api.ReadOptions;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Difference;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** {@code uncal equiv}. */
final class EquivCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "equiv",
                List.of("A", "B"),
                Flag.READING,
                "Says whether two graphs are bisimilar, or how they differ.",
                "uncal equiv people.uncal people.dot");
    }

    @Override
    public Exit run(Invocation call) {
        List<Document> both = read(call, syntax().operands().map(call.arguments::operand));
        Document first = both.get(0);
        Document second = both.get(1);
        Option<Difference> difference = Bisimulation.difference(first.graph(), second.graph());
        if (difference.isEmpty()) {
            call.console.result("bisimilar\n");
            return Exit.DONE;
        }
        call.report(Diagnostic.of(first.name() + " and " + second.name() + " are not bisimilar"));
        call.console.result(difference.get().describe(first.name(), second.name()) + "\n");
        return Exit.NO;
    }

    /** {@code --root} need only fit one file, since the other is often a converted copy that has a root of its own. */
    private static List<Document> read(Invocation call, List<String> names) {
        ReadOptions options = call.sourceOptions(names);
        if (!call.arguments.has(Flag.ROOT) || names.contains(Arguments.STANDARD_STREAM)) {
            return names.map(name -> call.read(name, call.rooted(options)));
        }
        List<Either<UncalException, Document>> rooted = names.map(name -> attempt(call, name, call.rooted(options)));
        if (rooted.forAll(Either::isLeft)) {
            throw rooted.head().getLeft();
        }
        return names.zipWith(
                rooted,
                (name, first) -> first.getOrElseGet(
                        failure -> attempt(call, name, options).getOrElseThrow(() -> failure)));
    }

    private static Either<UncalException, Document> attempt(Invocation call, String name, ReadOptions options) {
        try {
            return Either.right(call.read(name, options));
        } catch (UncalException failure) {
            return Either.left(failure);
        }
    }
}
