package dev.uncal.casestudies.typed;

import dev.uncal.casestudies.typed.WrittenItem.Content;

/** Something that a user does in a text editor, said so that it can be done both in a source and in its view. */
sealed interface TextualEdit {
    WrittenItem item();

    record Retype(WrittenItem item, Content content) implements TextualEdit {}

    record Rekey(WrittenItem item, String key) implements TextualEdit {}

    /** An empty tag removes the old one. */
    record Retag(WrittenItem item, String tag) implements TextualEdit {}

    /** An empty note removes the old one. */
    record Reword(WrittenItem item, String old, String note) implements TextualEdit {}

    record NoteAbove(WrittenItem item, String note) implements TextualEdit {}

    record NoteBehind(WrittenItem item, String note) implements TextualEdit {}

    /** Adds to the collection {@code item}. */
    record AddItem(WrittenItem item, int index, WrittenItem added) implements TextualEdit {}

    /** Takes from the collection {@code item}. */
    record DropItem(WrittenItem item, int index) implements TextualEdit {}
}
