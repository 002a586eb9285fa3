package dev.uncal.runtime.internal.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A slot of a frame, and the code that fills it on first use. The code comes later because a cycle refers to itself. */
public final class Cell {
    private final int slot;
    private final boolean variable;
    private @Nullable Code code;

    Cell(int slot, boolean variable) {
        this.slot = slot;
        this.variable = variable;
    }

    /** Whether it is a {@code let}'s, and not the graph that a marker leads to. */
    public boolean isVariable() {
        return variable;
    }

    public int slot() {
        return slot;
    }

    public Code code() {
        return Objects.requireNonNull(code);
    }

    void define(Code definition) {
        code = definition;
    }
}
