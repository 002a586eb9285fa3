package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import io.vavr.control.Option;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Changes a few words of a scalar that spans lines, and leaves its other words on the lines where they are. */
final class MultilineEdit {
    /** Text that means itself between words in a plain or quoted scalar. */
    private static final Pattern HARMLESS = Pattern.compile("[\\p{L}\\p{N} ./_=+@()]*+(-[\\p{L}\\p{N} ./_=+@()]++)*+");

    private MultilineEdit() {}

    /**
     * The text of a scalar with another value; none if the change is not of that kind.
     *
     * @param text what stands between the quotes, or below the header
     */
    static Option<String> apply(String text, String before, String after, boolean isBlock) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && fromEnd(before, tail) == fromEnd(after, tail)) {
            tail++;
        }
        // Only the ink of a value can be found again in its text, so the changed part must start and end with some.
        while (head > 0 && !(startsWithInk(before, head, tail) && startsWithInk(after, head, tail))) {
            head--;
        }
        while (tail > 0 && !(endsWithInk(before, tail) && endsWithInk(after, tail))) {
            tail--;
        }
        String removed = before.substring(head, before.length() - tail);
        String added = after.substring(head, after.length() - tail);
        boolean isSafe = isBlock
                ? added.codePoints().allMatch(YamlScalars::isPrintable)
                : HARMLESS.matcher(added).matches();
        if (!isSafe || !isTrimmed(removed) || !isTrimmed(added) || ink(text) != ink(before)) {
            return Option.none();
        }
        int skipped = ink(before.substring(0, head));
        int start = inkAt(text, skipped);
        int end = inkAt(text, skipped + ink(removed) - 1) + 1;
        return Option.some(text.substring(0, start) + added + text.substring(end));
    }

    private static boolean startsWithInk(String value, int head, int tail) {
        return head < value.length() - tail && isInk(value.charAt(head));
    }

    private static boolean endsWithInk(String value, int tail) {
        return tail < value.length() && isInk(fromEnd(value, tail));
    }

    private static boolean isTrimmed(String part) {
        return !part.isEmpty() && isInk(part.charAt(0)) && isInk(fromEnd(part, 0));
    }

    private static char fromEnd(String value, int distance) {
        return value.charAt(value.length() - 1 - distance);
    }

    private static int ink(String text) {
        return (int) text.chars().filter(MultilineEdit::isInk).count();
    }

    /** The offset of the char that has so much ink before it. */
    private static int inkAt(String text, int before) {
        return IntStream.range(0, text.length())
                .filter(at -> isInk(text.charAt(at)))
                .skip(before)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isInk(int c) {
        return " \t\r\n".indexOf(c) < 0;
    }
}
