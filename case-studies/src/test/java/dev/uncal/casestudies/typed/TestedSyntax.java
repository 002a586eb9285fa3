package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.WrittenItem.Form;
import dev.uncal.casestudies.typed.WrittenItem.Word;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;

/** What {@link TypingLawTest} must know of a format. Another format joins the test by implementing this. */
interface TestedSyntax {
    String extension();

    Vocabulary vocabulary();

    /** The file, with as odd a layout as the habits leave room for. */
    String write(WrittenItem root, AuthorHabits habits, Random random);

    /** Finds the items in a source. */
    OpenText openSource(String text, WrittenItem root, AuthorHabits habits);

    /**
     * Finds the items in a view, and fails if one is not spelled as in the source.
     *
     * @param copy which place to edit, of an item that aliases show in several
     */
    OpenText openView(String text, WrittenItem root, int copy);

    /** @param forms of collections, the outermost first */
    record Vocabulary(List<Word> words, List<String> keys, List<String> tags, List<Form> forms, boolean hasAnchors) {}

    interface OpenText {
        /** The changes that make an edit. There are none where it cannot be typed, or has no one right layout. */
        Option<List<Keystrokes>> type(TextualEdit edit);
    }

    record Keystrokes(int from, int to, String text) {
        static Keystrokes at(int offset, String text) {
            return new Keystrokes(offset, offset, text);
        }

        /** Those at one offset end up in their order in the list. */
        static String applyAll(List<Keystrokes> changes, String old) {
            StringBuilder text = new StringBuilder(old);
            changes.sortBy(Keystrokes::from)
                    .reverse()
                    .forEach(change -> text.replace(change.from, change.to, change.text));
            return text.toString();
        }
    }
}
