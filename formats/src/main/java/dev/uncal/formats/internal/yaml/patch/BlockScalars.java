package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** Lays out a string as a literal or a folded block. */
final class BlockScalars {
    private static final int LARGEST_INDICATOR = 9;

    private BlockScalars() {}

    /**
     * The header and the lines, with line feeds between them; none if a block cannot hold the string.
     *
     * @param width the longest line that folding aims at, without the indentation
     */
    static Option<String> spell(String value, boolean isFolded, ValueSlot slot, int column, int width) {
        int indicator = column - slot.indent();
        char first = value.isBlank() ? ' ' : value.replaceFirst("^\n+", "").charAt(0);
        boolean needsIndicator = first == ' ' || first == '\t';
        boolean fits = !value.isBlank()
                && value.codePoints()
                        .allMatch(point -> point == '\n' || point == '\t' || YamlScalars.isPrintable(point))
                && !(needsIndicator && (indicator > LARGEST_INDICATOR || slot.role() == ValueSlot.Role.DOCUMENT));
        if (!fits) {
            return Option.none();
        }
        StringBuilder out = new StringBuilder(isFolded ? ">" : "|");
        out.append(needsIndicator ? Integer.toString(indicator) : "")
                .append(chomping(value))
                .append(slot.remark());
        List<String> lines = List.of(value.substring(0, value.length() - (value.endsWith("\n") ? 1 : 0))
                .split("\n", -1));
        String margin = " ".repeat(column);
        for (String line : isFolded ? fold(lines, width) : lines) {
            out.append('\n').append(line.isEmpty() ? "" : margin).append(line);
        }
        return Option.some(out.toString());
    }

    private static String chomping(String value) {
        if (value.endsWith("\n\n")) {
            return "+";
        }
        return value.endsWith("\n") ? "" : "-";
    }

    /** A break between two lines that start with text reads as a space, so a real one there takes an empty line more. */
    private static List<String> fold(List<String> lines, int width) {
        List<String> folded = new ArrayList<>();
        boolean followsText = false;
        for (String line : lines) {
            boolean isText = !line.isEmpty() && !isBlank(line.charAt(0));
            if (isText && followsText) {
                folded.add("");
            }
            followsText = line.isEmpty() ? followsText : isText;
            if (isText) {
                wrap(line, width, folded);
            } else {
                folded.add(line);
            }
        }
        return folded;
    }

    private static void wrap(String line, int width, List<String> out) {
        int start = 0;
        int space = YamlTree.NONE;
        for (int at = 1; at < line.length(); at++) {
            if (line.charAt(at) == ' ' && at + 1 < line.length() && !isBlank(line.charAt(at + 1))) {
                space = at;
            }
            if (at - start >= width && space > start) {
                out.add(line.substring(start, space));
                start = space + 1;
            }
        }
        out.add(line.substring(start));
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
