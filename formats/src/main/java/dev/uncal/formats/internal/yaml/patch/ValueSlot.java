package dev.uncal.formats.internal.yaml.patch;

/**
 * The place of a value in the new text.
 *
 * @param indent the column of the key or the dash that the value, or the brackets around it, belong to
 * @param model an old value whose style a new one takes, or {@link YamlTree#NONE}
 * @param padding the blanks before the value; {@link #OWN_LINE} if it starts a line
 * @param remark the comment that ends the line, with the blanks before it
 * @param depth how many collections around it are written anew
 */
record ValueSlot(Role role, boolean inFlow, int indent, int model, String padding, String remark, int depth) {
    static final String OWN_LINE = "\n";

    enum Role {
        MEMBER,
        ELEMENT,
        DOCUMENT
    }

    static ValueSlot document(int model) {
        return new ValueSlot(Role.DOCUMENT, false, -1, model, OWN_LINE, "", 0);
    }

    /** The slot of an entry of the block collection in this one. */
    ValueSlot inBlock(Role entry, int column, int entryModel) {
        return new ValueSlot(entry, false, column, entryModel, " ", "", depth + 1);
    }

    /** The slot of an entry of the flow collection in this one. */
    ValueSlot inBrackets(Role entry, int entryModel) {
        return new ValueSlot(entry, true, indent, entryModel, entry == Role.MEMBER ? " " : "", "", depth + 1);
    }

    ValueSlot padded(String blanks) {
        return new ValueSlot(role, inFlow, indent, model, blanks, remark, depth);
    }

    /** Readers take a comment right after a quote or a bracket, but after a plain scalar it needs a blank. */
    ValueSlot remarked(String comment) {
        return new ValueSlot(
                role, inFlow, indent, model, padding, comment.startsWith("#") ? " " + comment : comment, depth);
    }

    boolean startsLine() {
        return padding.equals(OWN_LINE);
    }
}
