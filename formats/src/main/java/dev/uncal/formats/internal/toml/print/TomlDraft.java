package dev.uncal.formats.internal.toml.print;

import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.lang.edit.TypedText;
import io.vavr.control.Option;
import java.util.List;

/**
 * A member or an element that is yet to be written.
 *
 * @param key as spelled; nothing for an element
 * @param token the whole text of the value, if that is settled, as a scalar's is; else nothing
 * @param entry the comments above it and on its line
 * @param inside the comments at its end, and behind its closing bracket
 */
public record TomlDraft(
        String key, TomlForm form, String token, List<TomlDraft> parts, TypedText entry, TypedText inside) {
    /** Brackets that would be wider than this are spread over lines, or give way to a header. */
    private static final int WIDTH = 80;

    public static TomlDraft ofToken(String key, String token, TypedText entry) {
        return new TomlDraft(key, TomlForm.SCALAR, token, List.of(), entry, TypedText.NONE);
    }

    /** A collection in the form that is wished for, if that can hold it, or else in the usual one. */
    public static TomlDraft of(
            String key,
            boolean isArray,
            Option<TomlForm> wish,
            List<TomlDraft> parts,
            TypedText entry,
            TypedText inside) {
        boolean holdsTables = !parts.isEmpty() && parts.stream().allMatch(TomlDraft::isTable);
        TomlForm form = wish.map(TomlForm::explicit)
                .filter(one -> one.shape() == (isArray ? NodeShape.ARRAY : NodeShape.MAP))
                .filter(one -> one != TomlForm.TABLE_ARRAY || holdsTables)
                .map(one -> one == TomlForm.DOTTED && parts.isEmpty() ? TomlForm.INLINE_TABLE : one)
                .getOrElse(() -> {
                    if (!isArray) {
                        return TomlForm.SECTION;
                    }
                    return holdsTables ? TomlForm.TABLE_ARRAY : fitLine(parts) ? TomlForm.ARRAY : TomlForm.SPREAD_ARRAY;
                });
        return new TomlDraft(key, form, "", parts, entry, inside);
    }

    /** Whether these would read well between brackets on one line. */
    public static boolean fitLine(List<TomlDraft> parts) {
        return roomAfter(parts, WIDTH) >= 0;
    }

    private static int roomAfter(List<TomlDraft> parts, int width) {
        int room = width;
        for (TomlDraft part : parts) {
            if (room < 0 || part.hasComments() || part.token.contains("\n")) {
                return -1;
            }
            int punctuation = (part.key.isEmpty() ? "" : " = ").length() + ", ".length();
            room = roomAfter(part.parts, room - part.key.length() - part.token.length() - punctuation);
        }
        return room;
    }

    public boolean isTable() {
        return form.shape() == NodeShape.MAP;
    }

    /** Whether it takes headers, where it is not between brackets. */
    public boolean isSection() {
        return form == TomlForm.SECTION || form == TomlForm.TABLE_ARRAY;
    }

    boolean hasComments() {
        return entry.commentsAbove().exists(lines -> !lines.isEmpty())
                || entry.commentBehind().exists(words -> !words.isEmpty());
    }

    boolean endsWithComments() {
        return inside.commentsAtEnd().exists(lines -> !lines.isEmpty());
    }
}
