package dev.uncal.vtcl;

import dev.uncal.matching.Host;
import java.util.List;

/**
 * A function that VTCL can call, written in Java. List its class in {@code
 * META-INF/services/dev.uncal.vtcl.NativeFunction}. What it throws ends the run with a located error.
 */
public interface NativeFunction {
    /** What VTCL calls it. It may have dots, as in {@code str.upper}. */
    String name();

    /** The model can be read through the host. */
    Value call(List<Value> arguments, Host model);
}
