package dev.uncal.cli.internal;

import io.vavr.collection.List;

/** {@code uncal check}. */
final class CheckCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "check",
                List.of(Arguments.PROGRAM),
                List.of(Flag.EXPRESSION, Flag.OPTIMIZE),
                "Checks a program, and prints its marker type.",
                "uncal check -e '&x := {a: &y}'");
    }

    @Override
    public Exit run(Invocation call) {
        call.console.result(call.program().type() + "\n");
        return Exit.DONE;
    }
}
