package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.lang.edit.TypedText;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntList;

/** How the edges and nodes of a {@link TomlTree} are written, worked out on demand. */
public final class TomlTexts {
    private final TomlTree tree;
    private final TomlComments comments;

    public TomlTexts(TomlTree tree) {
        this.tree = tree;
        this.comments = new TomlComments(tree);
    }

    public TomlComments comments() {
        return comments;
    }

    /** The comments of {@code a.b = 1} and of {@code [a.b]} are those of {@code b}. */
    public TypedText ofEdge(int edge) {
        int node = tree.graph().target(edge);
        TomlItem item = tree.item(node);
        if (item.node != node) {
            return TypedText.spelled(TomlScalars.FORMAT, tree.valueText(item))
                    .withCommentBehind(comments.words(comments.behind(item)));
        }
        TypedText text = item.mentions.isEmpty()
                ? TypedText.NONE
                : TypedText.spelled(TomlScalars.FORMAT, item.mentions.get(0).text());
        text = text.withCommentsAbove(lines(comments.above(item)));
        return item.form == TomlForm.SCALAR ? text : text.withCommentBehind(comments.words(comments.behind(item)));
    }

    /** A node's comment behind follows its closing bracket, where that has a line of its own. */
    public TypedText ofNode(int node) {
        TomlItem item = tree.item(node);
        if (item.form == TomlForm.SCALAR) {
            return TypedText.NONE;
        } else if (item.isRoot()) {
            return TypedText.NONE
                    .withCommentsAbove(lines(comments.above(item)))
                    .withCommentsAtEnd(lines(comments.closing(item)));
        }
        return item.form
                .text()
                .withCommentsAtEnd(lines(comments.closing(item)))
                .withCommentBehind(comments.spansLines(item) ? comments.words(comments.after(item)) : "");
    }

    public List<String> lines(IntList markers) {
        return markers.isEmpty() ? List.empty() : List.ofAll(markers.intStream().mapToObj(comments::words));
    }
}
