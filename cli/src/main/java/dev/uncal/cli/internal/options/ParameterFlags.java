package dev.uncal.cli.internal.options;

import dev.uncal.api.CompileOptions;
import io.vavr.collection.List;
import java.util.HashSet;
import java.util.Set;

/** What {@code --arg} and {@code --arg-json} mean to the API. */
public final class ParameterFlags {
    private ParameterFlags() {}

    public static CompileOptions bind(Arguments arguments, CompileOptions start) {
        CompileOptions options = start;
        Set<String> names = new HashSet<>();
        for (Flag flag : List.of(Flag.TEXT_PARAMETER, Flag.JSON_PARAMETER)) {
            for (String given : arguments.values(flag)) {
                int equals = given.indexOf('=');
                if (equals < 1) {
                    throw arguments.misuse(
                            flag.longName() + " takes " + flag.parameter() + ", not '" + given + "'",
                            "for example, " + flag.longName() + " replicas=3 binds $replicas");
                }
                String name = given.substring(0, equals);
                String value = given.substring(equals + 1);
                if (!names.add(name)) {
                    throw arguments.misuse("the parameter " + name + " is given more than once", "give it one value");
                }
                options = flag == Flag.TEXT_PARAMETER
                        ? options.withArgument(name, value)
                        : options.withJsonArgument(name, value);
            }
        }
        return options;
    }
}
