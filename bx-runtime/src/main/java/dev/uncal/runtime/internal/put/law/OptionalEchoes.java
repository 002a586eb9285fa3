package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.put.deletion.OptionalMember;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.run.Defaults;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the default law allows of optional parts: a default comes where a value has gone or was left out, and yields to a
 * new value, which also shows in each optional member that reads it.
 */
final class OptionalEchoes {
    private final Evaluation today;
    private final Evaluation after;
    private final EditedGraph changed;
    private final Lazy<Set<Defaults.Shown>> edited;

    OptionalEchoes(Evaluation today, Seq<Request> requests, Evaluation after, EditedGraph changed) {
        this.today = today;
        this.after = after;
        this.changed = changed;
        edited = Lazy.of(() -> {
            Set<Defaults.Shown> found = Collections.newSetFromMap(new IdentityHashMap<>());
            requests.forEach(
                    request -> today.defaults().editedBy(request.edit()).forEach(found::add));
            return found;
        });
    }

    /** Whether one of the edits by which the new view differs from the expected one is such an echo. */
    boolean allows(GraphDiff extras, int index) {
        Edit edit = extras.edits().get(index);
        int from = edit instanceof Edit.Insert insert
                ? insert.source()
                : extras.base().source(DefaultLaw.edgeOf(edit));
        if (from >= extras.base().nodeCount()) {
            return false;
        }
        int node = extras.baseNodes().applyAsInt(from);
        if (today.defaults().ofNode(node).isDefined()) {
            return !edited.get().contains(today.defaults().ofNode(node).get());
        } else if (!(edit instanceof Edit.Insert)) {
            return false;
        }
        int edge = extras.results().getInt(index);
        return (node < today.view().nodeCount() && after.defaults().ofEdge(edge).isDefined())
                || (isMember(edge) && (after.defaults().isAbove(edge) || showsNewValue(edge)));
    }

    /** As opposed to a row. */
    private boolean isMember(int edge) {
        Graph view = after.view();
        int node = view.source(edge);
        return view.label(edge) instanceof Label.Symbol
                && after.originOf(edge) instanceof Origin.Constant
                && IntStream.range(view.firstEdge(node), view.endEdge(node))
                        .noneMatch(other -> other != edge && view.labelId(other) == view.labelId(edge));
    }

    /** An empty one was made only because its pattern needs it, and nobody asked for it. */
    private boolean showsNewValue(int edge) {
        Graph view = after.view();
        return view.firstEdge(view.target(edge)) < view.endEdge(view.target(edge))
                && OptionalMember.leftOut(after, edge)
                        .exists(member -> member.own().forAll(own -> changed.origin(own) < 0));
    }
}
