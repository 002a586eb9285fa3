package dev.uncal.vtcl;

import dev.uncal.matching.Host;
import java.util.List;
import java.util.Locale;

/** A native function for the tests. */
public final class Shout implements NativeFunction {
    @Override
    public String name() {
        return "str.shout";
    }

    @Override
    public Value call(List<Value> arguments, Host model) {
        return new Value.Text(arguments.get(0).toString().toUpperCase(Locale.ROOT));
    }
}
