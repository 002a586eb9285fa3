package dev.uncal.cli.internal;

import io.vavr.collection.List;

/** {@code uncal desugar}. */
final class DesugarCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "desugar",
                List.of(Arguments.PROGRAM),
                List.of(Flag.EXPRESSION, Flag.OPTIMIZE),
                "Prints an UnQL+ program as UnCAL.",
                "uncal desugar -e 'select $n where {name: $n} in $db'");
    }

    @Override
    public Exit run(Invocation call) {
        call.console.result(call.program().uncal().stripTrailing() + "\n");
        return Exit.DONE;
    }
}
