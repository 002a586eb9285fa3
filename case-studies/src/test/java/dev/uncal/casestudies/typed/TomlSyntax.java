package dev.uncal.casestudies.typed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.casestudies.typed.TextualEdit.AddItem;
import dev.uncal.casestudies.typed.TextualEdit.DropItem;
import dev.uncal.casestudies.typed.TextualEdit.NoteAbove;
import dev.uncal.casestudies.typed.TextualEdit.NoteBehind;
import dev.uncal.casestudies.typed.TextualEdit.Rekey;
import dev.uncal.casestudies.typed.TextualEdit.Retype;
import dev.uncal.casestudies.typed.TextualEdit.Reword;
import dev.uncal.casestudies.typed.TomlPage.Piece;
import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Notes;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** TOML. An edit is made to the items, and typed as the difference between the two files that their author would write. */
final class TomlSyntax implements TestedSyntax {
    @Override
    public String extension() {
        return "toml";
    }

    @Override
    public Vocabulary vocabulary() {
        String others = "0;7;-12;+5;1_000;0o755;0x1F;0x1f;0b11;3.1;3.10;0.0005;1e3;1E+3;-0.0;6.626_070e-34;"
                + "1234567890123456.78;inf;-inf;nan;true;false";
        String strings = "2024-03-01;07:32:00;1979-05-27 07:32:00Z;'single';'';'C:\\new';\"double\";\"\";\"3.10\";"
                + "\"caf\\u00e9\";\"a # b\";\"one\\ntwo\";\"2025-01-01\";'''it's''';\"\"\"\nmake\n  # test\n\"\"\";"
                + "'''\n[raw]\\'''" + ";\"\"\"long \\\n   line\"\"\"";
        return new Vocabulary(
                List.of(others.split(";"))
                        .map(word -> new Word(word, false))
                        .appendAll(List.of(strings.split(";")).map(word -> new Word(word, true))),
                List.of("name", "image", "port", "env", "run", "200", "'single'", "\"two words\"", "\"a.b\""),
                List.empty(),
                List.of(Form.values()),
                false);
    }

    @Override
    public String write(WrittenItem root, AuthorHabits habits, Random random) {
        return TomlPage.ofSource(root, habits).text();
    }

    @Override
    public OpenText openSource(String text, WrittenItem root, AuthorHabits habits) {
        return edit -> type(edit, root, items -> TomlPage.ofSource(items, habits));
    }

    @Override
    public OpenText openView(String text, WrittenItem root, int copy) {
        boolean isProjection = root.notes() == Notes.NONE;
        WrittenItem shown = isProjection ? asProjected(root, text) : root;
        assertThat(text).isEqualTo(TomlPage.ofView(shown, isProjection).text());
        return edit -> type(edit, shown, items -> TomlPage.ofView(items, isProjection));
    }

    /** A projection shows the comments at the top and the end of its source. */
    private static WrittenItem asProjected(WrittenItem root, String text) {
        List<WrittenItem> values = root.items().sortBy(item -> offsetIn(text, item));
        List<String> lines = List.ofAll(text.lines());
        List<String> top = lines.tail().takeWhile(line -> !line.isEmpty()).map(line -> line.substring(2));
        return withNotes(
                withItems(root, values),
                top,
                "",
                lines.last().startsWith("# ") ? lines.last().substring(2) : "");
    }

    /** Its rows come in the order of the source's text, where pairs precede sections. */
    private static int offsetIn(String view, WrittenItem member) {
        String key = Pattern.quote(member.key());
        Matcher start = Pattern.compile(TomlPage.takesHeaders(member) ? "\n\\[+" + key + "[.\\]]" : "\n" + key + " =")
                .matcher(view);
        return start.find() ? start.start() : view.length();
    }

    private static Option<List<Keystrokes>> type(
            TextualEdit edit, WrittenItem root, Function<WrittenItem, TomlPage> writer) {
        TomlPage before = writer.apply(root);
        TomlPage after = writer.apply(changed(root, edit.item().id(), item -> made(edit, item)));
        if (before.text().equals(after.text()) || !before.keepsItsFormsIn(after)) {
            return Option.none();
        }
        List<Piece> old = before.pieces();
        List<Piece> now = after.pieces();
        int head = sharedLength(old, now);
        int tail = sharedLength(old.drop(head).reverse(), now.drop(head).reverse());
        String removed = TomlPage.textOf(old.drop(head).dropRight(tail));
        String typed = TomlPage.textOf(now.drop(head).dropRight(tail));
        int from = TomlPage.textOf(old.take(head)).length();
        // The blank line above a header is left alone, since another edit may insert there.
        int kept = removed.startsWith("\n") && typed.startsWith("\n") ? 1 : 0;
        return Option.some(List.of(new Keystrokes(from + kept, from + removed.length(), typed.substring(kept))));
    }

    private static int sharedLength(List<Piece> left, List<Piece> right) {
        return left.zip(right).prefixLength(pair -> pair._1().equals(pair._2()));
    }

    private static WrittenItem changed(WrittenItem item, int id, UnaryOperator<WrittenItem> change) {
        return item.id() == id
                ? change.apply(item)
                : withItems(item, item.items().map(part -> changed(part, id, change)));
    }

    private static WrittenItem made(TextualEdit edit, WrittenItem item) {
        Notes notes = item.notes();
        if (edit instanceof Retype retype) {
            return item.withContent(retype.content());
        } else if (edit instanceof Rekey rekey) {
            return item.withKey(rekey.key());
        } else if (edit instanceof AddItem add) {
            return withItems(item, item.items().insert(add.index(), add.added()));
        } else if (edit instanceof DropItem drop) {
            return withItems(item, item.items().removeAt(drop.index()));
        } else if (edit instanceof NoteAbove above) {
            return withNotes(item, notes.above().append(above.note()), notes.behind(), notes.closing());
        } else if (edit instanceof NoteBehind behind) {
            return withNotes(item, notes.above(), behind.note(), notes.closing());
        }
        Reword reword = (Reword) edit;
        UnaryOperator<String> anew = note -> note.equals(reword.old()) ? reword.note() : note;
        return withNotes(
                item, notes.above().map(anew).removeAll(""), anew.apply(notes.behind()), anew.apply(notes.closing()));
    }

    static WrittenItem withItems(WrittenItem item, List<WrittenItem> items) {
        return item.content() instanceof Nest nest
                ? item.withContent(new Nest(nest.isArray(), nest.form(), items))
                : item;
    }

    static WrittenItem withNotes(WrittenItem item, List<String> above, String behind, String closing) {
        return new WrittenItem(item.id(), item.key(), "", "", item.content(), new Notes("", above, behind, closing));
    }

    @Override
    public String toString() {
        return "TOML";
    }
}
