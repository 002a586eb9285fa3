package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.model.Referents;
import dev.uncal.runtime.internal.model.ViewImages;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Routes;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;

/** Finds the references of a model that are led elsewhere: a feature's only value is deleted, and another is inserted. */
public final class Retargets {
    private final Evaluation today;
    private final Routes routes;
    private final IdentityHashMap<Request, RetargetTask> tasks = new IdentityHashMap<>();
    private final Vector<Request> requests;

    public Retargets(Evaluation today, Routes routes, Option<Referents> referents, Vector<Request> separate) {
        this.today = today;
        this.routes = routes;
        requests = referents.fold(() -> separate, known -> join(separate, known));
    }

    /** With one request for each such pair of edits. */
    public Vector<Request> requests() {
        return requests;
    }

    public Option<Task> taskFor(Request request) {
        return Option.of(tasks.get(request));
    }

    private Vector<Request> join(Vector<Request> separate, Referents referents) {
        BitSet deleted = new BitSet();
        separate.filter(request -> request.edit() instanceof Edit.Delete)
                .forEach(request -> deleted.set(((Edit.Delete) request.edit()).edge()));
        BitSet replaced = new BitSet();
        ArrayList<Request> joined = new ArrayList<>();
        for (Request request : separate) {
            Option<RetargetTask> task = Option.none();
            if (!deleted.isEmpty() && request.moved().isEmpty() && request.edit() instanceof Edit.Insert insert) {
                task = onlyValue(insert, referents.today())
                        .filter(old -> deleted.get(old) && !replaced.get(old))
                        .flatMap(old -> task(request.moving(List.of(old)), insert, old, referents));
            }
            for (RetargetTask found : task) {
                replaced.set(found.request().moved().head());
                tasks.put(found.request(), found);
            }
            joined.add(task.isDefined() ? task.get().request() : request);
        }
        return Vector.ofAll(joined)
                .filter(request -> !(request.edit() instanceof Edit.Delete delete && replaced.get(delete.edge())));
    }

    /** The one reference that stands where an edge is inserted: a body's edge with its label, or a slot's one edge. */
    private Option<Integer> onlyValue(Edit.Insert insert, ViewImages images) {
        Graph view = today.view();
        boolean isFeature = images.model().classEdgeOf(insert.source()) != ModelObjects.NONE;
        List<Integer> values = Iterator.range(view.firstEdge(insert.source()), view.endEdge(insert.source()))
                .filter(edge -> !isFeature || view.label(edge).equals(insert.label()))
                .take(2)
                .toList();
        return values.singleOption().filter(edge -> images.model().refers(edge));
    }

    private Option<RetargetTask> task(Request request, Edit.Insert insert, int old, Referents referents) {
        ViewImages images = referents.today();
        ModelObjects objects = referents.objects();
        List<RetargetTask.End> ends =
                images.at(today.view().target(old)).toList().flatMap(target -> endsAt(target.object(), old, objects));
        boolean hasTarget = insert.target() >= today.view().nodeCount()
                || images.at(insert.target()).isDefined();
        return Option.when(
                ends.nonEmpty() && hasTarget,
                () -> new RetargetTask(request, ends, draft -> referents.of(insert.target(), draft)));
    }

    /** Among the source references without which a view edge would not be there, those to or from an object. */
    private List<RetargetTask.End> endsAt(int object, int viewEdge, ModelObjects objects) {
        Graph source = today.source().graph();
        List<Integer> references = routes.of(viewEdge)
                .appendAll(today.witnessesOf(viewEdge))
                .flatMap(Witness::edges)
                .distinct()
                .filter(objects::isReference)
                .reverse();
        return references
                .filter(edge -> source.target(edge) == objects.handleOf(object))
                .map(edge -> new RetargetTask.End(edge, true))
                .appendAll(references
                        .filter(edge -> source.source(edge) == object)
                        .map(edge -> new RetargetTask.End(edge, false)));
    }
}
