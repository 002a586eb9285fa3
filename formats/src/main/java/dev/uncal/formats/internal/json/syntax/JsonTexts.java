package dev.uncal.formats.internal.json.syntax;

import static dev.uncal.formats.internal.tree.edit.ParsedTree.ROOT;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** How the edges and nodes of a {@link JsonTree} are written, worked out on demand. */
public final class JsonTexts {
    private final JsonTree tree;
    private final JsonComments comments;
    private final boolean hasComments;
    private final boolean hasEscapes;

    public JsonTexts(JsonTree tree) {
        this.tree = tree;
        this.comments = new JsonComments(tree);
        this.hasComments = JsonTokens.hasComments(tree.source().text());
        this.hasEscapes = JsonScalars.hasNeedlessEscape(tree.source().text());
    }

    public Set<TextTrait> traits() {
        Set<TextTrait> traits = hasEscapes ? HashSet.of(TextTrait.ESCAPES) : HashSet.empty();
        return hasComments ? traits.add(TextTrait.SLASH_COMMENTS) : traits;
    }

    public TypedText ofEdge(int edge) {
        Label label = tree.graph().label(edge);
        TypedText text = label == Label.ELEMENT
                ? TypedText.NONE
                : TypedText.spelled(JsonScalars.FORMAT, tree.placeOf(edge).text());
        int source = tree.graph().source(edge);
        if (!tree.isContainer(source)) {
            text = text.withCommentBehind(hasComments ? comments.line(comments.after(source)) : "");
            return source == ROOT ? text.withCommentsAbove(above(ROOT)).withCommentsAtEnd(fileEnd()) : text;
        }
        int item = tree.graph().target(edge);
        text = text.withCommentsAbove(above(item));
        return tree.isContainer(item)
                ? text.withCommentBehind(hasComments ? comments.line(comments.behind(item)) : "")
                : text;
    }

    /** A node's comment behind follows its closing bracket. The root's goes on to the end of the file. */
    public TypedText ofNode(int node) {
        boolean isLeaf = node != ROOT && !tree.isContainer(tree.parent(node));
        if (isLeaf || !tree.isContainer(node)) {
            return TypedText.NONE;
        }
        TypedText text =
                TypedText.NONE.withCommentsAtEnd(hasComments ? comments.lines(comments.closing(node)) : List.empty());
        if (tree.isLines(node)) {
            return text.withCommentsAbove(above(ROOT));
        }
        boolean hasOwnLine = hasComments && (node == ROOT || comments.spansLines(node));
        String after = hasOwnLine ? comments.line(comments.after(node)) : "";
        return node == ROOT
                ? text.withCommentsAbove(above(ROOT))
                        .withCommentBehind(fileEnd().prepend(after).mkString("\n"))
                : text.withCommentBehind(after);
    }

    private List<String> above(int node) {
        return hasComments ? comments.lines(comments.above(node)) : List.empty();
    }

    private List<String> fileEnd() {
        return hasComments ? comments.lines(comments.fileEnd()) : List.empty();
    }
}
