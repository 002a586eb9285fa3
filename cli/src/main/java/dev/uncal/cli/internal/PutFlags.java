package dev.uncal.cli.internal;

import dev.uncal.api.PutOptions;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options that steer a put, for every command that makes one. */
final class PutFlags {
    private static final Pattern CHOICE = Pattern.compile("(?:0*([1-9]\\d{0,8})=)?0*([1-9]\\d{0,8})");

    private PutFlags() {}

    static PutOptions of(Arguments arguments) {
        arguments.refuseTogether(Flag.STRICT, Flag.ALLOW_SIDE_EFFECTS);
        PutOptions options = PutOptions.DEFAULT;
        options = arguments.has(Flag.STRICT) ? options.withStrictLaw() : options;
        options = arguments.has(Flag.ALLOW_SIDE_EFFECTS) ? options.withSideEffects() : options;
        return withChoices(arguments.has(Flag.ON_DELETE) ? withOnDelete(options, arguments) : options, arguments);
    }

    private static PutOptions withChoices(PutOptions options, Arguments arguments) {
        return choices(arguments)
                .foldLeft(
                        options,
                        (known, choice) -> choice._1()
                                .fold(
                                        () -> known.withChoice(choice._2()),
                                        edit -> known.withChoice(edit, choice._2())));
    }

    private static PutOptions withOnDelete(PutOptions options, Arguments arguments) {
        String rule = arguments.value(Flag.ON_DELETE).get();
        try {
            return options.withOnDelete(rule);
        } catch (IllegalArgumentException malformed) {
            throw arguments.misuse(
                    "--on-delete cannot be '" + rule + "'",
                    "give innermost, outermost, or variables such as o,c; a $ needs single quotes in a shell");
        }
    }

    private static Map<Option<Integer>, Integer> choices(Arguments arguments) {
        Map<Option<Integer>, Integer> ways = HashMap.empty();
        for (String text : arguments.values(Flag.CHOOSE)) {
            Matcher parts = CHOICE.matcher(text);
            if (!parts.matches()) {
                throw arguments.misuse(
                        "--choose cannot be '" + text + "'", "give N or EDIT=N, which count from 1, such as 2 or 3=1");
            }
            Option<Integer> edit = Option.of(parts.group(1)).map(Integer::parseInt);
            int way = Integer.parseInt(parts.group(2));
            if (ways.get(edit).exists(earlier -> earlier != way)) {
                throw arguments.misuse(
                        "--choose names two ways for one edit", "give each open edit one way, as --choose EDIT=N");
            }
            ways = ways.put(edit, way);
        }
        return ways;
    }
}
