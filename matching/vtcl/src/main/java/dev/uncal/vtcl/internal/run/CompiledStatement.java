package dev.uncal.vtcl.internal.run;

import dev.uncal.vtcl.Value;

/** A compiled statement. */
@FunctionalInterface
public interface CompiledStatement {
    CompiledStatement SKIP = frame -> true;

    /** False if it fails. */
    boolean execute(Value[] frame);
}
