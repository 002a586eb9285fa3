package dev.uncal.casestudies.typed;

import io.vavr.collection.List;

/**
 * A member, an element or the root of a generated file, as its author wrote it. What it lacks is the empty string.
 *
 * @param id what it is known by in the source and in every view
 * @param key as spelled, with its quotes
 */
record WrittenItem(int id, String key, String anchor, String tag, Content content, Notes notes) {
    sealed interface Content {}

    /** @param spelling whose later lines have no indentation */
    record Word(String spelling, boolean isString) implements Content {
        boolean isQuoted() {
            return spelling.startsWith("\"") || spelling.startsWith("'");
        }

        boolean isBlock() {
            return spelling.startsWith("|") || spelling.startsWith(">");
        }

        boolean fitsInBrackets() {
            return !spelling.isEmpty() && !spelling.contains("\n") && (isQuoted() || !spelling.matches(".*[,\\[{].*"));
        }
    }

    record Nest(boolean isArray, Form form, List<WrittenItem> items) implements Content {}

    record Echo(WrittenItem target) implements Content {}

    enum Form {
        BLOCK,
        /** In brackets, an item a line. */
        SPREAD,
        /** In brackets, on one line. */
        INLINE
    }

    /**
     * Comments, without their markers. No two in a file are the same.
     *
     * @param loose above the item, and set apart from it by a blank line
     * @param closing below the last item of a collection
     */
    record Notes(String loose, List<String> above, String behind, String closing) {
        static final Notes NONE = new Notes("", List.empty(), "", "");

        List<String> all() {
            return above.appendAll(List.of(loose, behind, closing)).filter(note -> !note.isEmpty());
        }
    }

    /** The item whose value a view shows here. */
    WrittenItem shown() {
        return content instanceof Echo echo ? echo.target() : this;
    }

    List<WrittenItem> items() {
        return content instanceof Nest nest ? nest.items() : List.empty();
    }

    List<WrittenItem> withDescendants() {
        return items().flatMap(WrittenItem::withDescendants).prepend(this);
    }

    boolean holdsAnchor() {
        return withDescendants().exists(item -> !item.anchor().isEmpty());
    }

    boolean holdsNotes() {
        return withDescendants().exists(item -> !item.notes().all().isEmpty());
    }

    WrittenItem withKey(String spelling) {
        return new WrittenItem(id, spelling, anchor, tag, content, notes);
    }

    WrittenItem withContent(Content other) {
        return new WrittenItem(id, key, anchor, tag, other, notes);
    }

    /** The same item, with every collection in one form. */
    WrittenItem inForm(Form form) {
        return content instanceof Nest nest
                ? withContent(new Nest(nest.isArray(), form, nest.items().map(item -> item.inForm(form))))
                : this;
    }
}
