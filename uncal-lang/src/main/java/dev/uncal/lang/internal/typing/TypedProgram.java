package dev.uncal.lang.internal.typing;

import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Program;
import io.vavr.collection.SortedSet;

/**
 * A program that has passed {@link MarkerInference}: its variables are bound and carry their types, and the inputs of
 * each {@code rec} body are all of its markers.
 */
public final class TypedProgram {
    private final Program program;
    private final MarkerType type;
    private final SortedSet<Marker> sourceOutputs;

    TypedProgram(Program program, MarkerType type, SortedSet<Marker> sourceOutputs) {
        this.program = program;
        this.sourceOutputs = sourceOutputs;
        this.type = type;
    }

    public Program program() {
        return program;
    }

    public MarkerType type() {
        return type;
    }

    /** The output markers that {@code $db} was taken to have. */
    public SortedSet<Marker> sourceOutputs() {
        return sourceOutputs;
    }
}
