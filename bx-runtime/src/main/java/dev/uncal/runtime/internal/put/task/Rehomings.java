package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.move.Moving;
import dev.uncal.runtime.internal.move.Rehoming;
import dev.uncal.runtime.internal.put.law.KeptLabels;
import dev.uncal.runtime.internal.put.request.Task;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;

/** Turns the renames that would change a kept label into moves. */
public final class Rehomings {
    private final KeptLabels kept;
    private final Moving moving;
    private final List<String> recordVariables;
    private final Lazy<Graph> wanted;
    private final Lazy<Insertions> insertions;

    /** Each edited row is copied to new nodes, since its old ones would stand for the place that it leaves. */
    private final ArrayList<Edit> copies = new ArrayList<>();

    private int copiedNodes;

    public Rehomings(
            KeptLabels kept,
            Moving moving,
            List<String> recordVariables,
            Lazy<Graph> wanted,
            Lazy<Insertions> ordinary) {
        this.kept = kept;
        this.moving = moving;
        this.recordVariables = recordVariables;
        this.wanted = wanted;
        insertions = Lazy.of(() -> ordinary.get().wanting(new EditedGraph(wanted.get(), List.ofAll(copies)).graph()));
    }

    /** The rename itself, if it can spare the kept labels. All tasks must be made before any is asked for its ways. */
    public Task orMove(RenameTask rename, int viewEdge) {
        if (!rename.origin().reads(kept::contains)) {
            return rename;
        }
        List<Option<Integer>> changed = rename.solutions().map(kept::changedBy);
        if (changed.isEmpty() || changed.exists(Option::isEmpty)) {
            return rename;
        }
        int edge = changed.head().get();
        Option<Rehoming> move = moving.awayFrom(edge, viewEdge, recordVariables);
        if (move.isEmpty()) {
            return new RehomeTask(rename.request(), kept.describe(edge), draft -> Stream.empty());
        }
        Graph view = rename.today().view();
        int row = move.get().row();
        Edit.Insert edited = new Edit.Insert(
                view.source(row), row == viewEdge ? rename.label() : view.label(row), copy(view.target(row)), row);
        copies.add(new Edit.Insert(edited.source(), edited.label(), edited.target(), Edit.Insert.LAST));
        return new RehomeTask(
                rename.request(), kept.describe(edge), draft -> move.get().ways(insertions.get(), edited, draft));
    }

    private int copy(int top) {
        Graph graph = wanted.get();
        Int2IntMap copyOf = new Int2IntOpenHashMap();
        IntArrayList work = IntArrayList.of(top);
        copyOf.put(top, graph.nodeCount() + copiedNodes++);
        for (int i = 0; i < work.size(); i++) {
            int node = work.getInt(i);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                if (!copyOf.containsKey(target)) {
                    copyOf.put(target, graph.nodeCount() + copiedNodes++);
                    work.add(target);
                }
                copies.add(new Edit.Insert(copyOf.get(node), graph.label(edge), copyOf.get(target), Edit.Insert.LAST));
            }
        }
        return copyOf.get(top);
    }
}
