package dev.uncal.cli.internal;

import dev.uncal.api.Transformation;
import io.vavr.collection.List;

/** {@code uncal optimize}. */
final class OptimizeCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "optimize",
                List.of(Arguments.PROGRAM),
                List.of(Flag.EXPRESSION, Flag.OPTIMIZE, Flag.EXPLAIN),
                "Prints a program as the optimizer rewrites it.",
                "uncal optimize -e '{a: &y} @ (&y := $db)' --explain");
    }

    @Override
    public Exit run(Invocation call) {
        Transformation program = call.program();
        call.console.result((call.arguments.has(Flag.EXPLAIN) ? program.explain() : program.optimized()) + "\n");
        return Exit.DONE;
    }
}
