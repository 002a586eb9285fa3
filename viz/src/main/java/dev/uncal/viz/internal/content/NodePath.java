package dev.uncal.viz.internal.content;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphRows;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.eval.Closure;
import io.vavr.collection.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds nodes by a path as messages spell it, such as {@code services.web.ports[0]}. {@code _} is any label. */
public final class NodePath {
    private static final Pattern STEP =
            Pattern.compile("\\G\\.?(?:\\[(\\d{1,9})]|(\\[]|`[^`]*`|\"(?:[^\"\\\\]|\\\\.)*+\"|[^.\\[`\"]+))");
    private static final int MOST_SUGGESTIONS = 8;

    private final Graph graph;
    private final SourceText path;

    private NodePath(Graph graph, SourceText path) {
        this.graph = graph;
        this.path = path;
    }

    /** The nodes at the path's end, or an {@link UncalException} at the step that leads nowhere. */
    public static List<Integer> resolve(Graph graph, SourceText path) {
        return new NodePath(graph, path).resolve();
    }

    private List<Integer> resolve() {
        List<Integer> nodes = graph.inputs().values().toList();
        Matcher step = STEP.matcher(path.text());
        int end = 0;
        for (; step.find(); end = step.end()) {
            List<Integer> edges = nodes.distinct()
                    .flatMap(node -> Closure.of(GraphRows.of(graph), node).edges());
            String label = step.group(2);
            List<Integer> next = label == null
                    ? nth(nodes, edges, Integer.parseInt(step.group(1)))
                    : edges.filter(edge -> matches(label, graph.label(edge))).map(graph::target);
            if (next.isEmpty()) {
                throw UncalException.badInput(
                        Diagnostic.at(new Span(path, step.start(), step.end()), "this step leads nowhere")
                                .withHint(suggestion(label, edges)));
            }
            nodes = next;
        }
        if (end < path.text().length() && !path.text().equals(".")) {
            throw UncalException.badInput(
                    Diagnostic.at(new Span(path, end, path.text().length()), "this is not a step of a path")
                            .withHint("write labels with dots between them, such as services.web.ports[0]"));
        }
        return nodes.distinct();
    }

    /** Of a label that repeats, the n-th edge; else the n-th element. */
    private List<Integer> nth(List<Integer> nodes, List<Integer> edges, int index) {
        List<Integer> all = nodes.size() > 1
                ? nodes
                : edges.filter(edge -> graph.label(edge) == Label.ELEMENT).map(graph::target);
        return all.drop(index).take(1);
    }

    private static boolean matches(String step, Label label) {
        return step.equals("_")
                || step.equals(label.toString())
                || (label instanceof Label.Symbol symbol
                        && (step.equals(symbol.name()) || step.equals("`" + symbol.name() + "`")));
    }

    private String suggestion(@Nullable String step, List<Integer> edges) {
        List<String> labels = edges.map(edge -> graph.label(edge).toString()).distinct();
        if (step == null || labels.isEmpty()) {
            return labels.isEmpty() ? "no edge leaves the node before it" : "there are fewer; they count from 0";
        }
        return Spelling.nearest(step, labels)
                .map(near -> "did you mean " + near + "?")
                .getOrElse(() ->
                        "the labels there are " + labels.take(MOST_SUGGESTIONS).mkString(", ")
                                + (labels.size() > MOST_SUGGESTIONS ? ", …" : ""));
    }
}
