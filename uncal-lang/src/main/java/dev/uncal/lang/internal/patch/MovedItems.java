package dev.uncal.lang.internal.patch;

import dev.uncal.lang.format.layout.TextLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Items that move with their comments. A patch holds a stand-in for each, since only the patched text tells how the item
 * is indented there, and whether a comment can follow it.
 */
public final class MovedItems {
    /** Half a surrogate pair before a digit is in no text that can be encoded. */
    private static final String MARK = String.valueOf(Character.MIN_HIGH_SURROGATE);

    private static final Pattern STAND_IN = Pattern.compile(MARK + "(\\d+)" + MARK + "([,;]?(?=[\r\n]))?");

    private record Item(Supplier<LineComments> remarks, UnaryOperator<String> text) {}

    private final List<Item> items = new ArrayList<>();
    private final String lineEnd;

    public MovedItems(TextLayout layout) {
        this.lineEnd = layout.lineEnd(0);
    }

    /** The function gives the item's text, without a separator, for the indentation of its new line. */
    public String standIn(Supplier<LineComments> remarks, UnaryOperator<String> text) {
        items.add(new Item(remarks, text));
        return MARK + (items.size() - 1) + MARK;
    }

    /** Puts the items in place of their stand-ins, also those inside other items. */
    public String resolve(String patched) {
        if (items.isEmpty()) {
            return patched;
        }
        Output out = new Output();
        resolve(patched, out);
        return out.text.toString();
    }

    private void resolve(String text, Output out) {
        Matcher standIn = STAND_IN.matcher(text);
        int copied = 0;
        while (standIn.find()) {
            out.append(text.substring(copied, standIn.start()));
            copied = standIn.end();
            Item item = items.get(Integer.parseInt(standIn.group(1)));
            LineComments remarks = item.remarks().get();
            String separator = standIn.group(2);
            String indent = out.indent.toString();
            if (separator == null && !remarks.behind().isEmpty()) {
                writeAbove(remarks.above().append(remarks.behind().strip()), indent, out);
            } else {
                writeAbove(remarks.above(), indent, out);
            }
            resolve(item.text().apply(indent), out);
            out.append(separator == null ? "" : separator + remarks.behind());
        }
        out.append(text.substring(copied));
    }

    private void writeAbove(Iterable<String> comments, String indent, Output out) {
        for (String comment : comments) {
            if (!out.inIndent) {
                out.text.setLength(out.text.length() - (out.text.charAt(out.text.length() - 1) == ' ' ? 1 : 0));
                out.append(lineEnd + indent);
            }
            out.append(comment + lineEnd + indent);
        }
    }

    /** A text that knows how its last line is indented. */
    private static final class Output {
        final StringBuilder text = new StringBuilder();
        final StringBuilder indent = new StringBuilder();
        boolean inIndent = true;

        void append(String more) {
            text.append(more);
            for (int at = 0; at < more.length(); at++) {
                char c = more.charAt(at);
                if (TextLayout.isLineEnd(c)) {
                    indent.setLength(0);
                    inIndent = true;
                } else if (inIndent && (c == ' ' || c == '\t')) {
                    indent.append(c);
                } else {
                    inIndent = false;
                }
            }
        }
    }
}
