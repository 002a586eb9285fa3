package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlComments;
import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.TypedText;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntList;

/** How the edges and nodes of a {@link YamlGraph} are written, worked out on demand. */
public final class YamlTexts {
    private final YamlGraph content;
    private final YamlTree tree;
    private final YamlOutline outline;
    private final YamlComments comments;

    public YamlTexts(YamlGraph content) {
        this.content = content;
        this.tree = content.tree();
        this.outline = new YamlOutline(tree);
        this.comments = new YamlComments(outline);
    }

    /** The comments indented below a scalar are those at the end of its edge. */
    public TypedText ofEdge(int edge) {
        int item = content.itemOfEdge(edge);
        int node = content.graph().source(edge);
        if (content.itemOf(node) == item && !tree.kind(item).isCollection()) {
            TypedText scalar = spelled(item)
                    .withTag(tree.portableTag(item))
                    .withCommentBehind(behind(item))
                    .withCommentsAtEnd(texts(comments.closing(item)));
            return node == YamlGraph.ROOT ? scalar.withCommentsAbove(texts(comments.header())) : scalar;
        }
        int value = outline.valueOf(item);
        TypedText entry =
                (value == item ? TypedText.NONE : spelled(item)).withCommentsAbove(texts(comments.above(item)));
        return tree.kind(value).isCollection() || tree.kind(value) == ItemKind.ALIAS
                ? entry.withCommentBehind(behind(value))
                : entry;
    }

    /** The comments at the top of the file are those above its root. */
    public TypedText ofNode(int node) {
        int item = content.itemOf(node);
        if (item == YamlTree.NONE || !tree.kind(item).isCollection()) {
            return TypedText.NONE;
        }
        TypedText text = item == YamlTree.STREAM
                ? TypedText.NONE
                : TypedText.NONE.withTag(tree.portableTag(item)).withCommentsAtEnd(texts(comments.closing(item)));
        return node == YamlGraph.ROOT ? text.withCommentsAbove(texts(comments.header())) : text;
    }

    private TypedText spelled(int item) {
        return TypedText.spelled(YamlSpellings.FORMAT, YamlSpellings.of(outline, item));
    }

    private String behind(int value) {
        int comment = comments.behind(value);
        return comment == YamlTree.NONE ? "" : comments.text(comment);
    }

    private List<String> texts(IntList lines) {
        return lines.isEmpty() ? List.empty() : List.ofAll(lines.intStream().mapToObj(comments::text));
    }
}
