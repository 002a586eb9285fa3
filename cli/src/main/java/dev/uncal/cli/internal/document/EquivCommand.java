package dev.uncal.cli.internal.document;

import dev.uncal.api.Document;
import dev.uncal.api.ReadOptions;
import dev.uncal.cli.internal.console.Exit;
import dev.uncal.cli.internal.invocation.Command;
import dev.uncal.cli.internal.invocation.Invocation;
import dev.uncal.cli.internal.options.Arguments;
import dev.uncal.cli.internal.options.CommandSyntax;
import dev.uncal.cli.internal.options.Flag;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Difference;
import io.vavr.collection.List;
import io.vavr.control.Either;

/** {@code uncal equiv}. */
public final class EquivCommand implements Command {
    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax(
                "equiv",
                List.of("A", "B"),
                Flag.READING.prepend(Flag.EXACT),
                "Says whether two graphs are bisimilar, or how they differ.",
                "uncal equiv people.uncal people.dot");
    }

    @Override
    public Exit run(Invocation call) {
        List<Document> both = read(call, syntax().operands().map(call.arguments::operand));
        Document first = both.get(0);
        Document second = both.get(1);
        String names = first.name() + " and " + second.name();
        for (Difference difference : Bisimulation.difference(first.graph(), second.graph())) {
            return differ(call, names + " are not bisimilar", difference.describe(first.name(), second.name()));
        }
        boolean isExact = call.arguments.has(Flag.EXACT);
        for (String difference : first.exactDifference(second)) {
            if (isExact) {
                return differ(call, names + " differ in order or in duplicates", difference);
            }
            call.warn(Diagnostic.of("note: " + names + " differ in order or in duplicates: " + difference)
                    .withHint("with --exact, that counts"));
        }
        call.console.result(isExact ? "equal\n" : "bisimilar\n");
        return Exit.DONE;
    }

    private static Exit differ(Invocation call, String verdict, String difference) {
        call.report(Diagnostic.of(verdict));
        call.console.result(difference + "\n");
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
