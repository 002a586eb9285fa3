package dev.uncal.formats.internal.yaml.syntax;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Takes a scalar's spelling out of its surroundings, and sets it into others. A spelling has line feeds between its lines. A
 * block's is its header, without a comment, and its lines without the block's indentation; an empty value's is empty.
 */
public final class YamlSpellings {
    /** The format's name in a spelling. */
    public static final String FORMAT = "yaml";

    private YamlSpellings() {}

    /** The spelling of a scalar or a key, without its anchor and tag. */
    public static String of(YamlOutline outline, int item) {
        YamlTree tree = outline.tree();
        if (tree.kind(item) == ItemKind.BORROWED) {
            return of(outline, tree.lender(item));
        }
        String text = outline.lines().slice(tree.contentStart(item), tree.end(item));
        if (tree.kind(item).isBlockScalar()) {
            return ofBlock(linesOf(text), Math.max(0, outline.indentAround(item)));
        } else if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return text;
        }
        return linesOf(text).stream()
                .map(line -> line.replaceFirst("^[ \t]+", ""))
                .collect(Collectors.joining("\n"));
    }

    public static boolean isBlock(String spelling) {
        return spelling.startsWith("|") || spelling.startsWith(">");
    }

    /**
     * A spelling as it stands after a key or a dash, with line feeds between its lines.
     *
     * @param column of the key or the dash
     * @param step how much further in the later lines go, unless a block's header says so
     * @param remark the comment with the blanks before it, or nothing
     */
    public static String layOut(String spelling, int column, int step, String remark) {
        if (spelling.indexOf('\n') < 0) {
            return spelling + remark;
        }
        List<String> lines = linesOf(spelling);
        boolean isBlock = isBlock(spelling);
        int indicator = isBlock ? indicatorOf(lines.get(0)) : 0;
        String margin = " ".repeat(Math.max(0, column) + (indicator > 0 ? indicator : step));
        StringBuilder out = new StringBuilder(lines.get(0)).append(isBlock ? remark : "");
        for (String line : lines.subList(1, lines.size())) {
            out.append('\n').append(line.isEmpty() ? "" : margin).append(line);
        }
        return out.append(isBlock ? "" : remark).toString();
    }

    private static String ofBlock(List<String> lines, int column) {
        String header = lines.get(0).split("[ \t]", 2)[0];
        List<String> body = lines.subList(1, lines.size());
        int indent = indicatorOf(header) > 0
                ? column + indicatorOf(header)
                : body.stream()
                        .filter(line -> spacesOf(line) < line.length())
                        .mapToInt(YamlSpellings::spacesOf)
                        .findFirst()
                        .orElse(Integer.MAX_VALUE);
        StringBuilder out = new StringBuilder(header);
        body.forEach(line -> out.append('\n').append(line, Math.min(indent, spacesOf(line)), line.length()));
        return out.toString();
    }

    /** The indentation that a block's header states, or 0. */
    private static int indicatorOf(String header) {
        return header.chars()
                .filter(Character::isDigit)
                .map(digit -> digit - '0')
                .sum();
    }

    private static int spacesOf(String line) {
        int spaces = 0;
        while (spaces < line.length() && line.charAt(spaces) == ' ') {
            spaces++;
        }
        return spaces;
    }

    private static List<String> linesOf(String text) {
        return List.of(text.split("\r\n|\r|\n", -1));
    }
}
