package dev.uncal.lang.internal.typing;

import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Program;

/**
 * A program that has passed {@link MarkerInference}: its variables are bound and carry their types, and the inputs of
 * each {@code rec} body are all of its markers.
 */
public final class TypedProgram {
    private final Program program;
    private final MarkerType type;

    TypedProgram(Program program, MarkerType type) {
        this.program = program;
        this.type = type;
    }

    public Program program() {
        return program;
    }

    public MarkerType type() {
        return type;
    }
}
