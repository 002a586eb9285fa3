package dev.uncal.formats.internal.table.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A column's name is its keys joined by dots. A key that would be misread stands in backticks, as in a query. */
public final class ColumnNames {
    private static final Pattern STEP = Pattern.compile("`((?:[^`]|``)*+)`|([^.`\\s](?:[^.]*[^.\\s])?)");

    private ColumnNames() {}

    /** A name that is no path, such as {@code No.} or {@code Avg. price}, is one key. */
    public static List<String> keysOf(String name) {
        List<String> keys = new ArrayList<>();
        Matcher step = STEP.matcher(name);
        int at = 0;
        while (step.region(at, name.length()).lookingAt()) {
            keys.add(step.group(1) == null ? step.group(2) : step.group(1).replace("``", "`"));
            if (step.end() == name.length()) {
                return keys;
            } else if (name.charAt(step.end()) != '.') {
                break;
            }
            at = step.end() + 1;
        }
        return List.of(name.strip());
    }

    public static String of(List<String> keys) {
        String plain = String.join(".", keys);
        return !plain.isEmpty() && keysOf(plain).equals(keys)
                ? plain
                : keys.stream().map(ColumnNames::step).collect(Collectors.joining("."));
    }

    private static String step(String key) {
        boolean isPlain = !key.startsWith("`") && STEP.matcher(key).matches();
        return isPlain ? key : "`" + key.replace("`", "``") + "`";
    }
}
