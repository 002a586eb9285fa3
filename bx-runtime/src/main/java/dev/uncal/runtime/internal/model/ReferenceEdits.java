package dev.uncal.runtime.internal.model;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;

/** Tells the edits of a model that delete or insert a reference from those that delete or insert an object. */
public final class ReferenceEdits implements Predicate<Edit> {
    private final Lazy<ModelGraph> before;
    private final Lazy<Set<Edit>> inserted;

    public ReferenceEdits(Graph base, Seq<Edit> edits, ModelObjects metamodel) {
        before = Lazy.of(() -> new ModelGraph(base, metamodel));
        inserted = Lazy.of(() -> insertedAmong(edits.toVector(), base, metamodel));
    }

    @Override
    public boolean test(Edit edit) {
        return edit instanceof Edit.Delete delete
                ? before.get().refers(delete.edge())
                : inserted.get().contains(edit);
    }

    private static Set<Edit> insertedAmong(Vector<Edit> edits, Graph base, ModelObjects metamodel) {
        EditedGraph edited = new EditedGraph(base, edits);
        ModelGraph after = new ModelGraph(edited.graph(), metamodel);
        Set<Edit> references = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int edge = 0; edge < edited.graph().edgeCount(); edge++) {
            if (edited.origin(edge) < 0 && after.refers(edge)) {
                references.add(edits.get(~edited.origin(edge)));
            }
        }
        return references;
    }
}
