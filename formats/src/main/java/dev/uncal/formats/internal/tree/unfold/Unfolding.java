package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A graph laid out as a tree. A label that repeats under one node is one key with an array, and several values are an
 * array. A node on a cycle is written once and referred to elsewhere; any other shared node is copied.
 */
public final class Unfolding {
    private final GroupedGraph grouped;
    private final Presentation presentation;
    private final Sharing sharing;
    private final @Nullable ShortestPaths paths;

    private Unfolding(Graph graph, WriteSettings settings, Notation notation) {
        grouped = new GroupedGraph(graph, settings.limits());
        presentation = settings.presentation();
        sharing = new Sharing(grouped);
        paths = notation.refersAhead() && sharing.hasCycles() ? new ShortestPaths(grouped) : null;
    }

    /** Throws an {@link UncalException} if the notation cannot hold the graph, or the limits forbid it. */
    public static Unfolding of(Graph graph, WriteSettings settings, Notation notation) throws IOException {
        Option<Marker> otherRoot =
                graph.inputs().keySet().remove(Marker.DEFAULT).headOption();
        if (otherRoot.isDefined()) {
            throw UnfoldingCheck.cannotHold(notation, "the marker " + otherRoot.get() + ", at the root");
        }
        if (graph.root().isEmpty()) {
            throw UnfoldingCheck.cannotHold(notation, "a graph without a root");
        }
        Unfolding tree = new Unfolding(graph, settings, notation);
        long allowed = settings.limits().maxEdges();
        if (tree.sharing.unfoldedEdges() > allowed) {
            throw UncalException.limit(Diagnostic.of("as " + notation.name()
                            + ", with shared nodes unfolded, this needs more than the limit of " + allowed + " edges")
                    .withHint("raise the limit with --max-edges, or write it as DOT, which keeps nodes shared"));
        }
        UnfoldingCheck.run(tree, notation, settings.limits());
        return tree;
    }

    public void writeTo(TreeSink sink) throws IOException {
        new UnfoldingWalk(this, sink).run(null);
    }

    /** Whether the root has no edges. */
    public boolean isEmpty() {
        return grouped.degree(grouped.root()) == 0;
    }

    /** Whether the root is an array with something in it. */
    public boolean isList() {
        return grouped.shapeOf(grouped.root()).isArray();
    }

    /** The keys and indexes that lead to a referenced node, in a notation that refers ahead. */
    public List<String> pathTo(int node) {
        return Objects.requireNonNull(paths).pathTo(node);
    }

    GroupedGraph grouped() {
        return grouped;
    }

    boolean isReferenced(int node) {
        return sharing.isReferenced(node);
    }

    /** Where references cannot point ahead, a node's home is wherever the text meets it first. */
    boolean mayLeadHome(int edge) {
        return paths == null || paths.leadsHome(edge);
    }

    boolean isArray(int node) {
        return presentation.isArray(grouped.originalNode(node));
    }

    /** A real number keeps its digits, unless the paths of references may have to name it. */
    String key(int edge) {
        if (grouped.graph().label(edge) instanceof Label.Real real && paths == null) {
            return textOf(edge)
                    .spelling()
                    .map(TypedText.Spelling::text)
                    .filter(digits -> NumberKeys.realOf(digits).contains(real))
                    .getOrElse(grouped.key(edge));
        }
        return grouped.key(edge);
    }

    TypedText textOf(int edge) {
        return presentation.textOf(grouped.originalEdge(edge));
    }

    TypedText textOfNode(int node) {
        return presentation.textOfNode(grouped.originalNode(node));
    }
}
