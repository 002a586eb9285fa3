package dev.uncal.formats.internal.xmi;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Graphs;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** Collects edits of one document. */
final class Editor {
    private final StoredGraph file;
    private List<Edit> edits = List.empty();
    private int nodeCount;

    Editor(StoredGraph file) {
        this.file = file;
        this.nodeCount = file.graph().nodeCount();
    }

    Editor add(Edit edit) {
        edits = edits.append(edit);
        return this;
    }

    Editor rename(String path, Label label) {
        return add(new Edit.Rename(Shops.edge(file, path), label));
    }

    Editor delete(String path) {
        return add(new Edit.Delete(Shops.edge(file, path)));
    }

    /** Adds an edge to the node at another path. */
    Editor link(String path, String label, String target, int after) {
        return add(new Edit.Insert(Shops.node(file, path), Label.symbol(label), Shops.node(file, target), after));
    }

    /** Adds a tree, given in UnCAL. */
    Editor insert(String path, String uncal, int after) {
        Graph tree = Graphs.withoutEpsilon(Shops.graph(uncal));
        copy(tree, tree.root().get(), Shops.node(file, path), after);
        return this;
    }

    Editor insert(String path, String uncal) {
        return insert(path, uncal, Edit.Insert.LAST);
    }

    /** Adds an edge to a new node, and gives that node. */
    int below(int node, Label label, int after) {
        add(new Edit.Insert(node, label, nodeCount, after));
        return nodeCount++;
    }

    Seq<Edit> withImplied() {
        return edits.appendAll(file.implied(edits));
    }

    Option<Diagnostic> objection() {
        return file.objection(withImplied());
    }

    Option<Diagnostic> veto() {
        return file.veto(new Delta(file.graph(), withImplied()));
    }

    StoredGraph patch() {
        return file.patch(withImplied());
    }

    private void copy(Graph tree, int from, int to, int after) {
        for (int edge = tree.firstEdge(from); edge < tree.endEdge(from); edge++) {
            copy(tree, tree.target(edge), below(to, tree.label(edge), after), Edit.Insert.LAST);
        }
    }
}
