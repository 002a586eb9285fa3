package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.put.request.Located;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.run.Defaults;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Finds the edits of a put that change a default, and what each of those defaults is to become. */
public final class Overrides {
    /** An edited default: its first edit, and insertions that give all of its new value. */
    private record Value(Request first, List<Edit.Insert> edges) {}

    private final Evaluation today;
    private final Defaults defaults;
    private final IdentityHashMap<Defaults.Shown, Value> values = new IdentityHashMap<>();
    private final Lazy<EditedGraph> edited;
    private final Lazy<Insertions> insertions;

    /** The values are copied to new nodes, since an old one would stand for the part of B that it shows. */
    private final ArrayList<Edit> copies = new ArrayList<>();

    private int copiedNodes;

    public Overrides(Evaluation today, Located located, Seq<Request> requests, Lazy<Insertions> ordinary) {
        this.today = today;
        defaults = today.defaults();
        edited = Lazy.of(() -> new EditedGraph(today.view(), located.edits()));
        for (Request request : requests) {
            defaultOf(request).forEach(shown -> values.computeIfAbsent(shown, any -> new Value(request, copy(shown))));
        }
        insertions = Lazy.of(
                () -> ordinary.get().wanting(new EditedGraph(edited.get().graph(), List.ofAll(copies)).graph()));
    }

    public Option<Task> taskFor(Request request) {
        return defaultOf(request).map(shown -> {
            Value value = Objects.requireNonNull(values.get(shown));
            List<Edit.Insert> own = value.first().edit().equals(request.edit()) ? value.edges() : List.empty();
            return new OverrideTask(
                    request, own.map(edge -> new InsertTask(request, edge, today, insertions.get())), placeOf(shown));
        });
    }

    /** An insertion into an empty default is an ordinary one, and so is a record that arrives from elsewhere. */
    private Option<Defaults.Shown> defaultOf(Request request) {
        return defaults.editedBy(request.edit())
                .filter(shown -> shown.edges().nonEmpty()
                        && request.moved().forAll(edge -> defaults.ofEdge(edge).contains(shown)));
    }

    private Option<Span> placeOf(Defaults.Shown shown) {
        return today.codeOf(shown.node())
                .filter(Code.Branch.class::isInstance)
                .map(code -> ((Code.Branch) code).condition());
    }

    private List<Edit.Insert> copy(Defaults.Shown shown) {
        Graph graph = edited.get().graph();
        Int2IntMap copyOf = new Int2IntOpenHashMap();
        IntArrayList work = IntArrayList.of(shown.node());
        copyOf.put(shown.node(), shown.node());
        List<Edit.Insert> top = List.empty();
        for (int i = 0; i < work.size(); i++) {
            int node = work.getInt(i);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (i > 0
                        || shown.isWhole()
                        || shown.edges().contains(edited.get().origin(edge))) {
                    int target = copyOf.computeIfAbsent(graph.target(edge), unseen -> {
                        work.add(unseen);
                        return graph.nodeCount() + copiedNodes++;
                    });
                    Edit.Insert copy = new Edit.Insert(copyOf.get(node), graph.label(edge), target, Edit.Insert.LAST);
                    copies.add(copy);
                    top = i == 0 ? top.prepend(copy) : top;
                }
            }
        }
        return top.isEmpty()
                ? List.of(new Edit.Insert(shown.node(), Label.EPSILON, shown.node(), Edit.Insert.LAST))
                : top.reverse();
    }
}
