package dev.uncal.formats.internal.dot.plain.view;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Collects edits of a model view, and remembers the edge of the file that each of the view's edges stands for. */
final class ViewEditCollector {
    private final Graph model;
    private final List<Edit> edits = new ArrayList<>();
    private final List<String> newKeys = new ArrayList<>();
    private final Object2IntOpenHashMap<String> uses = new Object2IntOpenHashMap<>();
    /** By {@link EditedGraph#origin}. */
    private final Int2IntMap fileEdges = new Int2IntOpenHashMap();

    ViewEditCollector(Graph model) {
        this.model = model;
    }

    Seq<Edit> all() {
        return Vector.ofAll(edits);
    }

    /** The same for a node in two versions of the file: its number in the model, or what it describes. */
    String keyOf(int node) {
        return node < model.nodeCount() ? Integer.toString(node) : newKeys.get(node - model.nodeCount());
    }

    int fileEdgeOf(int origin) {
        return fileEdges.getOrDefault(origin, DotElement.NONE);
    }

    void place(int edge, int fileEdge) {
        fileEdges.put(edge, fileEdge);
    }

    int newNode(String description) {
        newKeys.add(description + "#" + uses.addTo(description, 1));
        return model.nodeCount() + newKeys.size() - 1;
    }

    void delete(int edge) {
        edits.add(new Edit.Delete(edge));
    }

    void insert(int source, Label label, int target, int after, int fileEdge) {
        place(~edits.size(), fileEdge);
        edits.add(new Edit.Insert(source, label, target, after));
    }

    void insertValue(int source, Label key, Label value, int fileEdge) {
        String description = keyOf(source) + "." + key;
        int node = newNode(description);
        insert(source, key, node, Edit.Insert.LAST, fileEdge);
        insert(node, value, newNode(description), Edit.Insert.LAST, fileEdge);
    }

    /** Sets the value at a node of the model. It stays of its kind if the text can be read so. */
    void setValue(int node, String text, int fileEdge) {
        int edge = model.firstEdge(node);
        place(edge, fileEdge);
        edits.add(new Edit.Rename(edge, like(model.label(edge), text)));
    }

    private static Label like(Label old, String text) {
        if (old instanceof Label.Symbol) {
            return Label.symbol(text);
        } else if (old instanceof Label.Bool && text.matches("true|false")) {
            return Label.of(text.equals("true"));
        } else if (old instanceof Label.Int || old instanceof Label.Real) {
            return Numerals.read(text).getOrElse(() -> Label.text(text));
        }
        return Label.text(text);
    }
}
