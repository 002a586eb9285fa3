package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.regex.Pattern;

/** Reads the style of a text's lists off their items. */
final class JsonListStyles {
    private static final Pattern PLAIN_COLON = Pattern.compile("[ \t]*:[ \t]*");
    static final String INDENT = "  ";

    private final JsonTree tree;
    private final Graph graph;
    private final TriviaFinder slots;
    private final Int2ObjectMap<JsonListStyle> known = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<String> colonsAround = new Int2ObjectOpenHashMap<>();

    JsonListStyles(JsonTree tree, TriviaFinder slots) {
        this.tree = tree;
        this.graph = tree.graph();
        this.slots = slots;
    }

    /** The style of an object or an array, as its last item shows it. */
    JsonListStyle of(int node) {
        return known.computeIfAbsent(
                node, key -> tree.hasItems(node) ? near(node, graph.endEdge(node) - 1) : ofEmpty(node));
    }

    /** The style of a list, as one of its items shows it. */
    private JsonListStyle near(int node, int edge) {
        String colon = colon(node, edge);
        return new JsonListStyle(
                margin(node),
                slots.of(node, graph.firstEdge(node)).separator(),
                between(node, edge, colon),
                lastLine(slots.closing(node)),
                colon,
                slots.hasTrailingComma(node));
    }

    /** What separates an item from a new one behind it. */
    Separator between(int node, int edge, String colon) {
        Separator own = slots.of(node, edge).separator();
        boolean isFirst = edge == graph.firstEdge(node);
        if (edge + 1 == graph.endEdge(node)) {
            return isFirst && !own.breaks() ? JsonListStyle.spaceLike(colon) : own;
        }
        Separator next = slots.of(node, edge + 1).separator();
        return isFirst || !next.breaks() ? next : own;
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
        String colon = array == JsonTree.ROOT
                ? JsonListStyle.PLAIN.colon()
                : colonsAround.computeIfAbsent(array, this::colonOf);
        colonsAround.put(node, colon);
        return colon;
    }

    private String colonOf(int member) {
        String colon = slots.colon(member);
        return PLAIN_COLON.matcher(colon).matches() ? colon : JsonListStyle.PLAIN.colon();
    }

    /** A new line in a list: like that of its last item, or else one step deeper than the list's own. */
    Separator newLine(int node) {
        Separator usual = tree.hasItems(node) ? of(node).between() : Separator.NONE;
        if (usual.breaks() && !usual.hasComma()) {
            return usual;
        }
        String step = INDENT;
        if (tree.hasItems(JsonTree.ROOT)) {
            String outermost = slots.layout().indent(tree.itemStart(graph.target(graph.firstEdge(JsonTree.ROOT))));
            step = outermost.isEmpty() ? INDENT : outermost;
        }
        return new Separator(lineEnd(node), tree.isLines(node) ? "" : margin(node) + step);
    }

    private JsonListStyle ofEmpty(int node) {
        Separator last = lastLine(slots.closing(node));
        if (!last.breaks() && !tree.isLines(node)) {
            return new JsonListStyle(margin(node), last, Separator.SPACE, last, JsonListStyle.PLAIN.colon(), false);
        }
        return new JsonListStyle(margin(node), newLine(node), newLine(node), last, JsonListStyle.PLAIN.colon(), false);
    }

    private String margin(int node) {
        return slots.layout().indent(tree.valueStart(node));
    }

    private String lineEnd(int node) {
        return slots.layout().lineEnd(tree.valueStart(node));
    }

    /** The white space that a text ends with, from its last line end on. */
    private static Separator lastLine(String gap) {
        int blanks = gap.length();
        while (blanks > 0 && (gap.charAt(blanks - 1) == ' ' || gap.charAt(blanks - 1) == '\t')) {
            blanks--;
        }
        int lineEnd = gap.startsWith("\r\n", blanks - 2)
                ? 2
                : blanks > 0 && TextLayout.isLineEnd(gap.charAt(blanks - 1)) ? 1 : 0;
        return new Separator(gap.substring(blanks - lineEnd, blanks), gap.substring(blanks));
    }
}
