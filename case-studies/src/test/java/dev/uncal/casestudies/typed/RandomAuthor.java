package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.TestedSyntax.Vocabulary;
import dev.uncal.casestudies.typed.TextualEdit.AddItem;
import dev.uncal.casestudies.typed.TextualEdit.DropItem;
import dev.uncal.casestudies.typed.TextualEdit.NoteAbove;
import dev.uncal.casestudies.typed.TextualEdit.NoteBehind;
import dev.uncal.casestudies.typed.TextualEdit.Rekey;
import dev.uncal.casestudies.typed.TextualEdit.Retag;
import dev.uncal.casestudies.typed.TextualEdit.Retype;
import dev.uncal.casestudies.typed.TextualEdit.Reword;
import dev.uncal.casestudies.typed.WrittenItem.Content;
import dev.uncal.casestudies.typed.WrittenItem.Echo;
import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Nest;
import dev.uncal.casestudies.typed.WrittenItem.Notes;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;

/** Makes up the items of a file, and then edits to them. It knows a format only by its vocabulary. */
final class RandomAuthor {
    private static final int DEPTH = 4;

    private final Vocabulary vocabulary;
    private final AuthorHabits habits;
    private final Random random;
    private List<WrittenItem> anchored = List.empty();
    private boolean isEditing;
    private int serial;

    RandomAuthor(Vocabulary vocabulary, AuthorHabits habits, Random random) {
        this.vocabulary = vocabulary;
        this.habits = habits;
        this.random = random;
    }

    /** The comments above and below the root are those of the file. */
    WrittenItem file() {
        Form form = vocabulary.forms().head();
        List<WrittenItem> items = items(false, form, 1, 1 + random.nextInt(4));
        WrittenItem sample = sampleOfHabits(form);
        Notes notes = new Notes("", sometimes(3) ? List.of(note(), note()) : List.empty(), "", noteOrNone(4));
        isEditing = true;
        items = items.insert(random.nextInt(items.size() + 1), sample);
        WrittenItem first = items.head();
        Notes belowHeader = new Notes(
                "", List.empty(), first.notes().behind(), first.notes().closing());
        first = new WrittenItem(first.id(), first.key(), first.anchor(), first.tag(), first.content(), belowHeader);
        return new WrittenItem(serial++, "", "", "", new Nest(false, form, items.update(0, first)), notes);
    }

    /** A map with a list in it, so that every file shows how it indents both. */
    private WrittenItem sampleOfHabits(Form form) {
        String quote = vocabulary.keys().head().startsWith("\"") ? "\"" : "";
        List<WrittenItem> words = vocabulary.words().take(1 + random.nextInt(2)).map(word -> bare("", word));
        WrittenItem list = bare(vocabulary.keys().head(), new Nest(true, form, words));
        return bare(quote + "sample" + quote, new Nest(false, form, List.of(list)));
    }

    private WrittenItem bare(String key, Content content) {
        return new WrittenItem(serial++, key, "", "", content, Notes.NONE);
    }

    private List<WrittenItem> items(boolean isArray, Form form, int depth, int count) {
        List<WrittenItem> items = List.empty();
        while (items.size() < count) {
            items = items.append(item(isArray ? "" : freshKey(items), form, depth, items));
        }
        return items;
    }

    private WrittenItem item(String key, Form around, int depth, List<WrittenItem> siblings) {
        Content content = content(around, depth, siblings);
        boolean isEcho = content instanceof Echo;
        String tag = !isEcho && !vocabulary.tags().isEmpty() && sometimes(7) ? pick(vocabulary.tags()) : "";
        String anchor = !isEcho && vocabulary.hasAnchors() && !isEditing && sometimes(8) ? "a" + serial++ : "";
        Notes notes = around == Form.INLINE ? Notes.NONE : notes(content, siblings.isEmpty());
        WrittenItem item = new WrittenItem(serial++, key, anchor, tag, content, notes);
        anchored = anchor.isEmpty() ? anchored : anchored.append(item);
        return item;
    }

    private Notes notes(Content content, boolean isFirst) {
        boolean canClose = content instanceof Nest nest
                && !nest.isArray()
                && nest.form() != Form.INLINE
                && !nest.items().isEmpty();
        return new Notes(
                habits.leavesBlankLines() && !isFirst && !isEditing ? noteOrNone(15) : "",
                sometimes(6) ? List.fill(1 + random.nextInt(2), this::note) : List.empty(),
                noteOrNone(5),
                canClose ? noteOrNone(10) : "");
    }

    private Content content(Form around, int depth, List<WrittenItem> siblings) {
        List<WrittenItem> targets = anchored.filter(target -> isNew(target.content(), siblings));
        if (!isEditing && !targets.isEmpty() && sometimes(4)) {
            return new Echo(pick(targets));
        }
        if (depth < DEPTH && random.nextInt(depth + 2) < 2) {
            List<Form> forms = vocabulary.forms().filter(form -> form.compareTo(around) >= 0);
            Form form = isEditing || random.nextInt(3) > 0 ? around : pick(forms);
            boolean isArray = random.nextBoolean();
            boolean isEmpty =
                    sometimes(10) && siblings.forAll(item -> item.shown().content() instanceof Word);
            return new Nest(isArray, form, items(isArray, form, depth + 1, isEmpty ? 0 : 1 + random.nextInt(3)));
        }
        return word(around, siblings);
    }

    private Word word(Form around, List<WrittenItem> siblings) {
        return pick(vocabulary
                .words()
                .filter(word -> around == Form.BLOCK || word.fitsInBrackets())
                // The end of the file, and blank lines, would be part of these blocks' values.
                .filter(word -> !word.isBlock() || habits.endsLastLine())
                .filter(word -> !word.spelling().startsWith("|+") || !habits.leavesBlankLines())
                .filter(word -> isNew(word, siblings)));
    }

    /** Of two elements that are written alike, nobody could tell from a view which one was deleted. */
    private static boolean isNew(Content content, List<WrittenItem> siblings) {
        return !siblings.exists(item -> item.shown().content().equals(content));
    }

    /**
     * An edit of any kind, or none if the kind that was drawn does not suit the item.
     *
     * @param isWhole false if the view shows the item's value, but not its key and its place
     */
    Option<TextualEdit> edit(WrittenItem item, List<WrittenItem> siblings, boolean isWhole) {
        boolean isWord = item.content() instanceof Word;
        boolean showsBehind = isWhole || isWord;
        List<String> notes =
                isWhole ? item.notes().all() : List.of(item.notes().behind()).filter(note -> isWord && !note.isEmpty());
        List<WrittenItem> items = item.items();
        return switch (random.nextInt(13)) {
            case 0, 1 -> Option.when(isWord, () -> new Retype(item, word(Form.BLOCK, siblings)));
            case 2 -> reshape(item, siblings);
            case 3 -> Option.when(isWhole && !item.key().isEmpty(), () -> new Rekey(item, freshKey(siblings)));
            case 4 -> retag(item);
            case 5, 8, 9 -> Option.when(!notes.isEmpty(), () -> new Reword(item, pick(notes), noteOrNone(2)));
            case 6 -> Option.when(isWhole, () -> new NoteAbove(item, note()));
            case 7 ->
                Option.when(
                        showsBehind
                                && (item.notes().behind() + item.shown().notes().behind()).isEmpty(),
                        () -> new NoteBehind(item, note()));
            default -> items.isEmpty() ? Option.none() : changeItems(item);
        };
    }

    Option<TextualEdit> changeItems(WrittenItem collection) {
        List<WrittenItem> items = collection.items();
        if (random.nextBoolean()) {
            int index = random.nextInt(items.size());
            return Option.when(items.size() > 1 && !items.get(index).holdsAnchor(), new DropItem(collection, index));
        }
        Nest nest = (Nest) collection.content();
        WrittenItem added = item(nest.isArray() ? "" : freshKey(items), nest.form(), DEPTH - 1, items);
        return Option.when(
                hasOneStyle(added.content(), items), new AddItem(collection, random.nextInt(items.size() + 1), added));
    }

    private Option<TextualEdit> retag(WrittenItem item) {
        List<String> tags = vocabulary.tags().append("").remove(item.tag());
        return Option.when(!tags.isEmpty() && !(item.content() instanceof Echo), () -> new Retag(item, pick(tags)));
    }

    /** A scalar in place of a collection or its alias, or a collection in place of a scalar or of an empty one. */
    private Option<TextualEdit> reshape(WrittenItem item, List<WrittenItem> siblings) {
        WrittenItem shown = item.shown();
        boolean isBare = (shown.tag() + shown.notes().behind() + item.notes().behind()).isEmpty();
        if (!isBare || item.holdsAnchor()) {
            return Option.none();
        }
        if (!shown.items().isEmpty()) {
            return Option.some(new Retype(item, word(Form.BLOCK, siblings)));
        }
        if (item.content() instanceof Echo && shown.content() instanceof Nest) {
            // To fill an alias of an empty collection is an edit inside it, which lands on the anchor.
            return Option.none();
        }
        boolean isArray = random.nextBoolean();
        Nest nest = new Nest(isArray, Form.BLOCK, items(isArray, Form.BLOCK, DEPTH, 1 + random.nextInt(2)));
        return Option.when(hasOneStyle(nest, siblings), new Retype(item, nest));
    }

    /** A new collection takes the style of its surroundings, which must then have only one. */
    private boolean hasOneStyle(Content added, List<WrittenItem> siblings) {
        return !(added instanceof Nest)
                || siblings.flatMap(WrittenItem::withDescendants)
                        .forAll(item -> item.items().isEmpty()
                                || ((Nest) item.content()).form()
                                        == vocabulary.forms().head());
    }

    private String freshKey(List<WrittenItem> siblings) {
        List<String> keys = vocabulary.keys().removeAll(siblings.map(WrittenItem::key));
        // The first is the one that the projecting view shows.
        return random.nextBoolean() ? keys.head() : pick(keys);
    }

    private String noteOrNone(int oneIn) {
        return sometimes(oneIn) ? note() : "";
    }

    private String note() {
        return "note " + serial++;
    }

    private boolean sometimes(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
