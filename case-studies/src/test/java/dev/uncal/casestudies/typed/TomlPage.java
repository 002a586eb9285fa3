package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** Items as a TOML file, in pieces that know their item. A block is a section wherever TOML allows one. */
final class TomlPage {
    private static final String TOP = "# the top\n";

    record Piece(int item, String text) {}

    private enum Standing {
        VALUE,
        HEADER,
        NO_HEADER,
        ARRAY_OF_TABLES
    }

    private final String assignment;
    private final String step;
    private final ArrayList<Piece> pieces = new ArrayList<>();
    private final Map<Integer, Standing> standings = new HashMap<>();
    private boolean hasStatement;

    /** Whether a collection that wants lines has been put into brackets that have none. */
    private boolean isCramped;

    private TomlPage(WrittenItem root, String assignment, String step, String beforeEnd) {
        this.assignment = assignment;
        this.step = step;
        body("", root);
        if (!root.notes().closing().isEmpty()) {
            add(root, beforeEnd + "# " + root.notes().closing() + "\n");
        }
        pieces.add(0, new Piece(root.id(), TOP + lines(root.notes().above(), "") + "\n"));
    }

    static TomlPage ofSource(WrittenItem root, AuthorHabits habits) {
        return new TomlPage(root, habits.isTight() ? "=" : " = ", " ".repeat(habits.step()), "\n");
    }

    static TomlPage ofView(WrittenItem root, boolean isProjection) {
        // An array of tables has no line of its own, so the comments of its row go above its first table.
        return new TomlPage(
                isProjection ? TomlSyntax.withItems(root, root.items().map(TomlPage::withNotesInside)) : root,
                " = ",
                "    ",
                "");
    }

    private static WrittenItem withNotesInside(WrittenItem row) {
        if (isTable(row) || !takesHeaders(row)) {
            return row;
        }
        return TomlSyntax.withItems(
                row,
                row.items()
                        .update(
                                0,
                                (WrittenItem first) -> TomlSyntax.withNotes(
                                        first,
                                        row.notes()
                                                .above()
                                                .appendAll(first.notes().above()),
                                        first.notes().behind(),
                                        "")));
    }

    List<Piece> pieces() {
        return List.ofAll(pieces);
    }

    String text() {
        return textOf(pieces());
    }

    static String textOf(List<Piece> pieces) {
        return pieces.map(Piece::text).mkString();
    }

    /** An item that gains or loses its header, or is cramped, has no one right layout. */
    boolean keepsItsFormsIn(TomlPage other) {
        return !other.isCramped
                && standings.entrySet().stream()
                        .allMatch(old -> other.standings.getOrDefault(old.getKey(), old.getValue()) == old.getValue());
    }

    private static boolean isTable(WrittenItem item) {
        return item.content() instanceof Nest nest && nest.form() == Form.BLOCK && !nest.isArray();
    }

    static boolean takesHeaders(WrittenItem item) {
        return isTable(item)
                || (item.content() instanceof Nest nest
                        && nest.form() == Form.BLOCK
                        && nest.items().nonEmpty()
                        && nest.items().forAll(TomlPage::isTable));
    }

    private void body(String path, WrittenItem table) {
        for (WrittenItem pair : table.items().reject(TomlPage::takesHeaders)) {
            line(pair, "", "");
            hasStatement = true;
        }
        for (WrittenItem member : table.items().filter(TomlPage::takesHeaders)) {
            String name = path + member.key();
            if (!isTable(member)) {
                standings.put(member.id(), Standing.ARRAY_OF_TABLES);
                member.items().forEach(element -> section(name, "[[" + name + "]]", element));
            } else if (member.items().nonEmpty()
                    && member.items().forAll(TomlPage::takesHeaders)
                    && member.notes().above().isEmpty()
                    && member.notes().behind().isEmpty()) {
                standings.put(member.id(), Standing.NO_HEADER);
                body(name + ".", member);
            } else {
                section(name, "[" + name + "]", member);
            }
        }
    }

    private void section(String name, String header, WrittenItem table) {
        standings.put(table.id(), Standing.HEADER);
        add(table, (hasStatement ? "\n" : "") + lines(table.notes().above(), "") + header + behind(table) + "\n");
        hasStatement = true;
        body(name + ".", table);
    }

    private void line(WrittenItem item, String margin, String comma) {
        standings.put(item.id(), Standing.VALUE);
        String start = lines(item.notes().above(), margin) + margin + keyOf(item);
        if (item.content() instanceof Nest nest
                && nest.form() != Form.INLINE
                && nest.items().nonEmpty()) {
            add(item, start + (nest.isArray() ? "[" : "{") + behind(item) + "\n");
            nest.items().forEach(part -> line(part, margin + step, ","));
            add(item, lines(List.of(item.notes().closing()).removeAll(""), margin + step));
            add(item, margin + (nest.isArray() ? "]" : "}") + comma + "\n");
        } else {
            add(item, start + inline(item) + comma + behind(item) + "\n");
        }
    }

    private String inline(WrittenItem item) {
        if (item.content() instanceof Word word) {
            return word.spelling();
        }
        isCramped |= item.items().nonEmpty() && ((Nest) item.content()).form() != Form.INLINE;
        String items = item.items().map(part -> keyOf(part) + inline(part)).mkString(", ");
        return ((Nest) item.content()).isArray() ? "[" + items + "]" : items.isEmpty() ? "{}" : "{ " + items + " }";
    }

    private String keyOf(WrittenItem item) {
        return item.key().isEmpty() ? "" : item.key() + assignment;
    }

    private static String behind(WrittenItem item) {
        return item.notes().behind().isEmpty() ? "" : " # " + item.notes().behind();
    }

    private static String lines(List<String> notes, String margin) {
        return notes.map(note -> margin + "# " + note + "\n").mkString();
    }

    private void add(WrittenItem item, String text) {
        pieces.add(new Piece(item.id(), text));
    }
}
