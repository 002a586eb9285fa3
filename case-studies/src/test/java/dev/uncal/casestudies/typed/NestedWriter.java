package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.WrittenItem.Echo;
import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import java.util.function.BooleanSupplier;

/**
 * Writes items as YAML or JSON.
 *
 * @param whim asked at each place where the layout may be odd
 */
record NestedWriter(NestedSyntax syntax, AuthorHabits habits, BooleanSupplier whim) {
    String file(WrittenItem root) {
        Nest nest = (Nest) root.content();
        String header = notesAbove(root, 0);
        String start = nest.form() == Form.BLOCK && whim.getAsBoolean() ? "---\n" : "";
        String body = nest.form() == Form.BLOCK ? lines(nest, 0) : brackets(nest, "", "", 0) + "\n";
        return header
                + (header.isEmpty() ? "" : blankLine())
                + start
                + body
                + noteLine(root.notes().closing(), 0);
    }

    /** The whole lines of an item in a block, or between brackets that are spread. */
    String lines(WrittenItem item, Form form, int column, String comma) {
        String head = form == Form.BLOCK && item.key().isEmpty() ? "-" : key(item);
        return notesAbove(item, column) + " ".repeat(column) + head + value(item, head, form, column, comma) + "\n";
    }

    String inline(WrittenItem item) {
        return key(item) + value(item, key(item), Form.INLINE, 0, "");
    }

    String comma() {
        return isTight() ? "," : ", ";
    }

    /** All that follows the key or the dash, up to the last line's end. */
    String value(WrittenItem item, String head, Form around, int column, String comma) {
        boolean isElement = head.equals("-");
        String properties = ((item.anchor().isEmpty() ? "" : " &" + item.anchor())
                        + (item.tag().isEmpty() ? "" : " " + item.tag()))
                .replaceFirst(" ", isElement ? afterDash() : " ");
        String remark = item.notes().behind().isEmpty()
                ? ""
                : gap() + comment(item.notes().behind());
        boolean followsDash = isElement && properties.isEmpty() && item.items().nonEmpty();
        if (item.content() instanceof Nest nest
                && nest.form() == Form.BLOCK
                && !nest.items().isEmpty()) {
            int inner = column
                    + (isElement ? habits.dashWidth() : nest.isArray() && !habits.indentsLists() ? 0 : habits.step());
            String body = (lines(nest, inner) + noteLine(item.notes().closing(), inner)).replaceFirst("\n\\z", "");
            boolean isCompact = isElement
                    && (properties + remark).isEmpty()
                    && !body.stripLeading().startsWith("#");
            return isCompact
                    ? afterDash() + body.stripLeading()
                    : properties + (followsDash ? remark.replaceFirst(" +", afterDash()) : remark) + "\n" + body;
        }
        String text;
        if (item.content() instanceof Word word) {
            text = word(word, comma + remark, column, isElement);
        } else if (item.content() instanceof Echo echo) {
            text = "*" + echo.target().anchor() + comma + remark;
        } else {
            Nest nest = (Nest) item.content();
            boolean isSpread = nest.form() == Form.SPREAD && !nest.items().isEmpty();
            text = brackets(nest, remark, item.notes().closing(), column) + comma + (isSpread ? "" : remark);
        }
        boolean isEmpty = item.content() instanceof Word word && word.spelling().isEmpty();
        String gap = around != Form.BLOCK ? " " : isElement && properties.isEmpty() ? afterDash() : gap();
        String spaced = properties + (isEmpty ? "" : gap) + text;
        return head.isEmpty() || isTight() ? spaced.stripLeading() : spaced;
    }

    /** A scalar with the comment that belongs behind it, which in a block is on the first line. */
    String word(Word word, String remark, int column, boolean isElement) {
        String margin = " ".repeat(column + (isElement ? 2 : habits.step()));
        List<String> lines = List.of(word.spelling().split("\n"));
        String rest = lines.tail()
                .map(line -> "\n" + (line.isEmpty() ? "" : margin) + line)
                .mkString();
        return lines.head() + (word.isBlock() ? remark + rest : rest + remark);
    }

    private String lines(Nest nest, int column) {
        return nest.items()
                .zipWithIndex((item, index) -> {
                    boolean isLast = index == nest.items().size() - 1;
                    boolean hasComma = nest.form() == Form.SPREAD && (!isLast || habits.endsListsWithComma());
                    return (index == 0 ? "" : blankLine()) + lines(item, nest.form(), column, hasComma ? "," : "");
                })
                .mkString();
    }

    private String brackets(Nest nest, String remark, String closing, int column) {
        int inner = column + habits.step();
        String items = nest.form() == Form.SPREAD && !nest.items().isEmpty()
                ? remark + "\n" + lines(nest, inner) + noteLine(closing, inner) + " ".repeat(column)
                : nest.items().map(this::inline).mkString(comma());
        return nest.isArray() ? "[" + items + "]" : "{" + items + "}";
    }

    private String notesAbove(WrittenItem item, int column) {
        String loose = item.notes().loose();
        return (loose.isEmpty() ? "" : noteLine(loose, column) + "\n")
                + item.notes().above().map(note -> noteLine(note, column)).mkString();
    }

    private String noteLine(String note, int column) {
        return note.isEmpty() ? "" : " ".repeat(column) + comment(note) + "\n";
    }

    private String comment(String note) {
        return syntax == NestedSyntax.JSON && whim.getAsBoolean() ? "/* " + note + " */" : syntax.comment(note);
    }

    private static String key(WrittenItem item) {
        return item.key().isEmpty() ? "" : item.key() + ":";
    }

    private boolean isTight() {
        return syntax == NestedSyntax.JSON && habits.isTight();
    }

    String afterDash() {
        return " ".repeat(habits.dashWidth() - 1);
    }

    private String gap() {
        return whim.getAsBoolean() ? "   " : " ";
    }

    private String blankLine() {
        return habits.leavesBlankLines() && whim.getAsBoolean() ? "\n" : "";
    }
}
