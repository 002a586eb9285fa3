package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.Samples;
import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.ArrayList;

/** Builds edits of a JSON or YAML document from paths such as {@code users.0.name}, and new values from JSON. */
public final class Script {
    private final StoredGraph document;
    private final Graph graph;
    private final ArrayList<Edit> edits = new ArrayList<>();
    private int nextNode;

    public Script(StoredGraph document) {
        this.document = document;
        this.graph = document.graph();
        this.nextNode = graph.nodeCount();
    }

    public static Script json(String text) {
        return new Script(Samples.read("json", text));
    }

    public Script rename(String path, String key) {
        return with(new Edit.Rename(edge(path), Label.symbol(key)));
    }

    public Script set(String path, Label value) {
        return with(new Edit.Rename(graph.firstEdge(node(path)), value));
    }

    /** Gives a scalar a value and a text. */
    public Script type(String path, Label value, TypedText text) {
        return with(new Edit.Rename(graph.firstEdge(node(path)), value, text));
    }

    /** Gives a member or an element another text. */
    public Script retype(String path, TypedText text) {
        return with(new Edit.Rename(edge(path), graph.label(edge(path)), text));
    }

    public Script annotate(String path, TypedText text) {
        return with(new Edit.Annotate(node(path), text));
    }

    /** Adds the items of a document, with their texts. */
    public Script paste(String path, int after, StoredGraph value) {
        Graph added = value.graph();
        int offset = nextNode - 1;
        for (int edge = 0; edge < added.edgeCount(); edge++) {
            boolean isTop = added.source(edge) == 0;
            int target = added.target(edge);
            edits.add(new Edit.Insert(
                    isTop ? node(path) : offset + added.source(edge),
                    added.label(edge),
                    offset + target,
                    isTop ? after : Edit.Insert.LAST,
                    value.textOf(edge)));
            if (!value.textOfNode(target).isNone()) {
                edits.add(new Edit.Annotate(offset + target, value.textOfNode(target)));
            }
        }
        nextNode += added.nodeCount() - 1;
        return this;
    }

    public Script delete(String path) {
        return with(new Edit.Delete(edge(path)));
    }

    public Script reshape(String path, boolean isArray) {
        return with(new Edit.Reshape(node(path), isArray));
    }

    /** Adds the items of a JSON value at the end. */
    public Script add(String path, String json) {
        return add(node(path), Edit.Insert.LAST, json);
    }

    public Script addFirst(String path, String json) {
        return add(node(path), Edit.Insert.FIRST, json);
    }

    public Script addAfter(String sibling, String json) {
        return add(graph.source(edge(sibling)), edge(sibling), json);
    }

    /** Adds an edge to an old node. */
    public Script link(String path, Label label, String target) {
        return with(new Edit.Insert(node(path), label, node(target), Edit.Insert.LAST));
    }

    public Script move(String path, String parent) {
        return delete(path).link(parent, graph.label(edge(path)), path);
    }

    public Script with(Edit edit) {
        edits.add(edit);
        return this;
    }

    public Script add(int node, int after, String json) {
        StoredGraph value = Samples.read("json", json);
        Graph added = value.graph();
        int offset = nextNode - 1;
        for (int edge = 0; edge < added.edgeCount(); edge++) {
            int source = added.source(edge);
            int target = added.target(edge);
            edits.add(
                    source == 0
                            ? new Edit.Insert(node, added.label(edge), offset + target, after)
                            : new Edit.Insert(offset + source, added.label(edge), offset + target, Edit.Insert.LAST));
            if (value.isArray(target) && added.firstEdge(target) == added.endEdge(target)) {
                edits.add(new Edit.Reshape(offset + target, true));
            }
        }
        nextNode += added.nodeCount() - 1;
        return this;
    }

    public Seq<Edit> edits() {
        return Vector.ofAll(edits).appendAll(document.implied(Vector.ofAll(edits)));
    }

    public String text() {
        return document.patch(edits()).text().text();
    }

    public String objection() {
        return document.objection(edits()).get().toString();
    }

    public int node(String path) {
        return path.isEmpty() ? graph.root().get() : graph.target(edge(path));
    }

    private int edge(String path) {
        int node = node(path.substring(0, Math.max(0, path.lastIndexOf('.'))));
        String step = path.substring(path.lastIndexOf('.') + 1);
        return step.matches("[0-9]+")
                ? graph.firstEdge(node) + Integer.parseInt(step)
                : new EdgeFinder(graph).find(node, Label.symbol(step));
    }
}
