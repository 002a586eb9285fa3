package dev.uncal.vtcl.internal.run;

import dev.uncal.vtcl.Value;
import java.util.Arrays;

/** A compiled term. A frame holds the variables of one rule. */
@FunctionalInterface
public interface CompiledTerm {
    Value evaluate(Value[] frame);

    static Value[] newFrame(int size) {
        Value[] frame = new Value[size];
        Arrays.fill(frame, Value.UNDEF);
        return frame;
    }
}
