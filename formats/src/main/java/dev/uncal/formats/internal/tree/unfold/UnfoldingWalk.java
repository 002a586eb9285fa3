package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One pass over a graph in the order of its text as a tree. */
final class UnfoldingWalk {
    /** What an open object or array lists. */
    private enum Listing {
        MEMBERS,
        ELEMENTS,
        VALUES,
        REPEATS
    }

    /** Sees each node before the sink does, and each value in its stead. It may throw. */
    interface Inspector {
        void node(int node, UnfoldedShape shape);

        void value(int edge);
    }

    private static final class Frame {
        Listing listing = Listing.MEMBERS;
        int end;

        /** False inside a second copy of a shared node. */
        boolean isHome;

        TypedText text = TypedText.NONE;

        int next;
        int current;
        int index;
    }

    private final Unfolding tree;
    private final GroupedGraph grouped;
    private final Graph graph;
    private final TreeSink sink;
    private final ArrayDeque<Frame> frames = new ArrayDeque<>();
    private final ArrayDeque<Frame> spareFrames = new ArrayDeque<>();
    private final BitSet written = new BitSet();
    private @Nullable Inspector inspector;

    UnfoldingWalk(Unfolding tree, TreeSink sink) {
        this.tree = tree;
        this.grouped = tree.grouped();
        this.graph = grouped.graph();
        this.sink = sink;
    }

    void run(@Nullable Inspector newInspector) throws IOException {
        inspector = newInspector;
        visit(grouped.root(), true);
        while (!frames.isEmpty()) {
            Frame frame = frames.getLast();
            if (frame.next == frame.end) {
                spareFrames.addLast(frames.removeLast());
                sink.close(frame.listing != Listing.MEMBERS, frame.text);
            } else {
                step(frame);
            }
        }
    }

    /** Where the walk stands, such as {@code users[2].name}; empty at the root. */
    String path() {
        StringBuilder path = new StringBuilder();
        for (Frame frame : frames) {
            if (frame.listing == Listing.MEMBERS) {
                path.append(path.isEmpty() ? "" : ".").append(graph.label(frame.current));
            } else {
                path.append('[').append(frame.index).append(']');
            }
        }
        return path.toString();
    }

    private void step(Frame frame) throws IOException {
        int edge = frame.next;
        frame.current = edge;
        frame.index++;
        frame.next = frame.listing == Listing.REPEATS ? grouped.nextRepeat(edge) : edge + 1;
        if (frame.listing == Listing.VALUES) {
            sink.element(TypedText.NONE);
            value(edge);
        } else if (frame.listing != Listing.MEMBERS) {
            sink.element(textOf(edge));
            follow(edge, frame.isHome);
        } else if (!grouped.isRepeat(edge)) {
            if (grouped.nextRepeat(edge) == GroupedGraph.NONE) {
                sink.key(tree.key(edge), textOf(edge));
                follow(edge, frame.isHome);
            } else {
                // Each repeat shows its own comments, as an element.
                sink.key(
                        tree.key(edge),
                        textOf(edge).spelling().fold(() -> TypedText.NONE, TypedText.NONE::withSpelling));
                open(Listing.REPEATS, edge, GroupedGraph.NONE, frame.isHome, TypedText.NONE, TreeSink.UNNAMED);
            }
        }
    }

    private void follow(int edge, boolean fromHome) throws IOException {
        int node = graph.target(edge);
        boolean isHome = fromHome && tree.mayLeadHome(edge);
        if (tree.isReferenced(node) && (written.get(node) || !isHome)) {
            sink.reference(node);
        } else {
            visit(node, isHome);
        }
    }

    private void visit(int node, boolean isHome) throws IOException {
        UnfoldedShape shape = grouped.shapeOf(node);
        if (inspector != null) {
            inspector.node(node, shape);
        }
        if (shape == UnfoldedShape.EMPTY) {
            sink.empty(tree.isArray(node), textOfNode(node));
        } else if (shape == UnfoldedShape.VALUE) {
            value(graph.firstEdge(node));
        } else {
            Listing listing = shape == UnfoldedShape.VALUES
                    ? Listing.VALUES
                    : shape == UnfoldedShape.ELEMENTS ? Listing.ELEMENTS : Listing.MEMBERS;
            boolean isNamed = tree.isReferenced(node);
            if (isNamed) {
                written.set(node);
            }
            open(
                    listing,
                    graph.firstEdge(node),
                    graph.endEdge(node),
                    isHome,
                    textOfNode(node),
                    isNamed ? node : TreeSink.UNNAMED);
        }
    }

    private void open(Listing listing, int first, int end, boolean isHome, TypedText text, int name)
            throws IOException {
        Frame frame = spareFrames.isEmpty() ? new Frame() : spareFrames.removeLast();
        frame.listing = listing;
        frame.next = first;
        frame.end = end;
        frame.isHome = isHome;
        frame.text = text;
        frame.index = -1;
        frames.addLast(frame);
        sink.open(frame.listing != Listing.MEMBERS, name, frame.text);
    }

    private void value(int edge) throws IOException {
        if (inspector != null) {
            inspector.value(edge);
        } else {
            sink.value(graph.label(edge), tree.textOf(edge));
        }
    }

    /** An inspection needs no texts, and they take time to work out. */
    private TypedText textOf(int edge) {
        return inspector == null ? tree.textOf(edge) : TypedText.NONE;
    }

    private TypedText textOfNode(int node) {
        return inspector == null ? tree.textOfNode(node) : TypedText.NONE;
    }
}
