package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.Pointers;
import dev.uncal.formats.internal.tree.unfold.TextBuffer;
import dev.uncal.formats.internal.tree.unfold.TreeSink;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;

/** Writes any graph as JSON or JSON Lines. */
final class JsonWriter implements TreeSink {
    private static final Notation JSON =
            new Notation("JSON", true, (label, text) -> JsonScalars.canSpell(label) || fits(text, label));

    /** Deeper parts stay on one line, or indentation would grow with the square of the depth. */
    private static final int MAX_INDENTED = 100;

    private final Unfolding tree;
    private final TextBuffer out;
    private final boolean inLines;

    /** In JSON Lines, whether each of the root's elements is a line. Otherwise the root is the only line. */
    private final boolean splitsRoot;

    private final Int2ObjectMap<String> pointers = new Int2ObjectOpenHashMap<>();
    private int depth;
    private boolean isFirst = true;
    private boolean followsKey;

    private JsonWriter(Unfolding tree, Appendable out, boolean inLines) {
        this.tree = tree;
        this.out = new TextBuffer(out);
        this.inLines = inLines;
        this.splitsRoot = inLines && tree.isList();
    }

    static void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        new JsonWriter(Unfolding.of(graph, settings, JSON), out, false).write();
    }

    static void writeLines(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        Unfolding tree = Unfolding.of(graph, settings, JSON);
        if (!tree.isEmpty()) {
            new JsonWriter(tree, out, true).write();
        }
    }

    private void write() throws IOException {
        tree.writeTo(this);
        out.add("\n");
        out.flush();
    }

    @Override
    public void open(boolean isArray, int node, TypedText text) throws IOException {
        if (depth > 0 || !splitsRoot) {
            item(isArray ? "[" : "{");
        }
        depth++;
        isFirst = true;
    }

    @Override
    public void close(boolean isArray, TypedText text) throws IOException {
        if (isIndented()) {
            out.newLine(depth - 1);
        }
        depth--;
        if (depth > 0 || !splitsRoot) {
            out.add(isArray ? "]" : "}");
        }
    }

    @Override
    public void element(TypedText text) {}

    @Override
    public void key(String key, TypedText text) throws IOException {
        string(key);
        out.add(": ");
        followsKey = true;
    }

    @Override
    public void value(Label value, TypedText typed) throws IOException {
        if (value instanceof Label.Text text) {
            string(text.value());
        } else {
            item(fits(typed, value) ? typed.spelling().get().text() : JsonScalars.spell(value));
        }
    }

    /** Most strings go out without a quoted copy. */
    private void string(String text) throws IOException {
        if (JsonScalars.needsNoEscape(text)) {
            item("\"");
            out.add(text);
            out.add("\"");
        } else {
            item(JsonScalars.quote(text));
        }
    }

    @Override
    public void empty(boolean isArray, TypedText text) throws IOException {
        item(isArray ? "[]" : "{}");
    }

    @Override
    public void reference(int node) throws IOException {
        if (!pointers.containsKey(node)) {
            List<String> path = inLines && !splitsRoot ? tree.pathTo(node).prepend("0") : tree.pathTo(node);
            pointers.put(node, JsonScalars.quote(Pointers.spell(path)));
        }
        item("{\"$ref\": " + pointers.get(node) + "}");
    }

    private void item(String text) throws IOException {
        if (!followsKey && depth > 0) {
            separate();
        }
        followsKey = false;
        isFirst = false;
        out.add(text);
    }

    private void separate() throws IOException {
        if (!isFirst) {
            out.add(splitsRoot && depth == 1 ? "\n" : isIndented() ? "," : ", ");
        }
        if (isIndented()) {
            out.newLine(depth);
        }
    }

    private boolean isIndented() {
        return !inLines && depth <= MAX_INDENTED;
    }

    private static boolean fits(TypedText text, Label number) {
        return text.spelling().exists(spelling -> JsonScalars.spellsNumber(spelling.text(), number));
    }
}
