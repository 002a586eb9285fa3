package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The view edges that one path of labels leads to and one part of the program builds. */
final class ViewPlace {
    /** A node with more sorts of edge than this is a table of keys, and its further keys count as one. */
    private static final int MOST_NAMES = 24;

    private static final int MOST_STEPS = 12;

    private record Key(String step, Option<Span> builder) {}

    private final @Nullable ViewPlace parent;
    private final Key key;
    private final int depth;
    private final Map<Key, ViewPlace> children = new LinkedHashMap<>();
    final IntArrayList edges = new IntArrayList();

    private ViewPlace(@Nullable ViewPlace parent, Key key) {
        this.parent = parent;
        this.key = key;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    /** The places of a view, each before those below it. An edge goes by a shortest path to it. Linear time. */
    static List<ViewPlace> allOf(Evaluation run) {
        Graph view = run.view();
        ViewPlace top = new ViewPlace(null, new Key("", Option.none()));
        ViewPlace[] above = new ViewPlace[view.nodeCount()];
        IntArrayList work = new IntArrayList(view.inputs().values().distinct().toJavaList());
        work.forEach(root -> above[root] = top);
        for (int i = 0; i < work.size(); i++) {
            int node = work.getInt(i);
            for (int edge = view.firstEdge(node); edge < view.endEdge(node); edge++) {
                ViewPlace place = above[node].below(
                        view.label(edge), run.constructorOf(edge).map(Code.Edge::span));
                place.edges.add(edge);
                if (above[view.target(edge)] == null) {
                    above[view.target(edge)] = place;
                    work.add(view.target(edge));
                }
            }
        }
        return top.descendants();
    }

    private List<ViewPlace> descendants() {
        return List.ofAll(children.values())
                .flatMap(child -> child.descendants().prepend(child));
    }

    private ViewPlace below(Label label, Option<Span> builder) {
        Key wanted = new Key(stepOf(label), builder);
        if (label instanceof Label.Symbol && children.size() >= MOST_NAMES && !children.containsKey(wanted)) {
            wanted = new Key("<symbol>", builder);
        }
        // A recursive structure repeats its steps, and would otherwise have a place for every depth.
        for (ViewPlace earlier = this; earlier.parent != null; earlier = earlier.parent) {
            if (earlier.key.equals(wanted) && earlier.parent.key.equals(key)) {
                return earlier;
            }
        }
        return depth == MOST_STEPS ? this : children.computeIfAbsent(wanted, fresh -> new ViewPlace(this, fresh));
    }

    private static String stepOf(Label label) {
        if (label instanceof Label.Text) {
            return "<string>";
        } else if (label instanceof Label.Int || label instanceof Label.Real) {
            return "<number>";
        }
        return label instanceof Label.Bool ? "<boolean>" : label.toString();
    }

    int depth() {
        return depth;
    }

    String path() {
        return parent == null || parent.parent == null ? key.step() : parent.path() + "." + key.step();
    }

    /** Where the program builds these edges, unless it copies them. */
    Option<Span> builder() {
        return key.builder();
    }

    /** The other places below the same one. */
    List<ViewPlace> siblings() {
        return parent == null
                ? List.empty()
                : List.ofAll(parent.children.values()).remove(this);
    }
}
