package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonTokens;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.format.layout.ItemComments;
import dev.uncal.lang.format.layout.ListStyle;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.Spacing;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.format.layout.TextList;
import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.regex.Pattern;

/** A text's objects and arrays as lists to edit, and the styles that they show. */
final class JsonLists {
    /** How a list is laid out, and what stands between its keys and its values. */
    record Style(ListStyle list, String colon) {
        /** Whether the brackets leave the lines between them to the items. */
        boolean isIndented() {
            return list.first().breaks() && list.last().breaks();
        }
    }

    private static final Pattern PLAIN_COLON = Pattern.compile("[ \t]*:[ \t]*");
    private static final String COLON = ": ";
    private static final String INDENT = "  ";

    private final JsonTree tree;
    private final Graph graph;
    private final String text;
    private final TextLayout layout;
    private final Int2ObjectMap<Style> known = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<String> colonsAround = new Int2ObjectOpenHashMap<>();

    JsonLists(JsonTree tree) {
        this.tree = tree;
        this.graph = tree.graph();
        this.text = tree.source().text();
        this.layout = new TextLayout(tree.source(), JsonTokens::commentEnd);
    }

    TextList of(int node) {
        int first = graph.firstEdge(node);
        boolean isLines = tree.isLines(node);
        return new TextList(
                layout,
                isLines ? ListSyntax.LINES : ListSyntax.COMMAS,
                new TextList.Items(
                        isLines ? headerEnd() : tree.valueStart(node) + 1,
                        isLines ? text.length() : tree.end(node) - 1,
                        tree.hasItems(node) ? graph.endEdge(node) - first : 0,
                        index -> tree.itemStart(graph.target(first + index)),
                        index -> tree.end(graph.target(first + index))));
    }

    /** Where the root starts. The comments at the top of JSON Lines belong to the file, and not to its first line. */
    int headerEnd() {
        if (!tree.isLines(JsonTree.ROOT) || !tree.hasItems(JsonTree.ROOT)) {
            return tree.valueStart(JsonTree.ROOT);
        }
        int firstLine = layout.skipBlanksBack(layout.skipTrivia(0));
        int end = text.substring(0, firstLine).stripTrailing().length();
        return end > 0 && TextLayout.isLineEnd(text.charAt(firstLine - 1)) ? layout.skipBlanks(end) : 0;
    }

    /** Whether a list has only blanks between its brackets. */
    boolean showsNoStyle(int node) {
        return !tree.isLines(node) && layout.skipBlanks(tree.valueStart(node) + 1) == tree.end(node) - 1;
    }

    /** The indentation for a line of its own at the end of a list. */
    String itemMargin(int node) {
        return styleOf(node).list().newLine().blanks();
    }

    ItemComments commentsOf(int edge) {
        return of(graph.source(edge)).commentsOf(edge - graph.firstEdge(graph.source(edge)));
    }

    /** The indentation of the line on which an item starts. */
    String marginOf(int item) {
        return layout.indent(tree.itemStart(item));
    }

    /** The style of an object or an array, as its last item shows it. */
    Style styleOf(int node) {
        return known.computeIfAbsent(node, key -> {
            String colon = tree.hasItems(node) ? colon(node, graph.endEdge(node) - 1) : COLON;
            String margin = layout.indent(tree.valueStart(node));
            return new Style(
                    of(node).style(margin, spaceLike(colon), tree.isLines(node) ? "" : margin + step()), colon);
        });
    }

    /** For new text with nothing to copy: {@code {"a": 1, "b": 2}}. */
    Style plain() {
        return oneLine(Spacing.SPACE, COLON);
    }

    /** The same spacing, on one line. */
    Style oneLine(Style style) {
        Spacing between = style.list().between();
        return oneLine(between.breaks() ? spaceLike(style.colon()) : between, style.colon());
    }

    private Style oneLine(Spacing between, String colon) {
        return new Style(ListStyle.oneLine("", between, new Spacing(layout.lineEnd(0), INDENT)), colon);
    }

    /** Who writes no space after a colon writes none after a comma. */
    private static Spacing spaceLike(String colon) {
        return colon.endsWith(":") ? Spacing.NONE : Spacing.SPACE;
    }

    /** What the outermost items are indented by. */
    private String step() {
        String outermost = tree.hasItems(JsonTree.ROOT) ? marginOf(graph.target(graph.firstEdge(JsonTree.ROOT))) : "";
        return outermost.isEmpty() ? INDENT : outermost;
    }

    /** What stands between a member's key and its value. */
    String ownColon(int member) {
        return text.substring(JsonTokens.end(text, tree.itemStart(member)), tree.valueStart(member));
    }

    /** The colon of an item; for an element, that of the nearest member in it or around it. */
    String colon(int node, int edge) {
        int item = graph.target(edge);
        if (!tree.isArray(node)) {
            return colonOf(item);
        } else if (tree.hasItems(item) && !tree.isArray(item)) {
            return colonOf(graph.target(graph.firstEdge(item)));
        }
        int array = node;
        while (array != JsonTree.ROOT && !colonsAround.containsKey(array) && tree.isArray(tree.parent(array))) {
            array = tree.parent(array);
        }
        String colon = array == JsonTree.ROOT ? COLON : colonsAround.computeIfAbsent(array, this::colonOf);
        colonsAround.put(node, colon);
        return colon;
    }

    private String colonOf(int member) {
        String colon = ownColon(member);
        return PLAIN_COLON.matcher(colon).matches() ? colon : COLON;
    }
}
