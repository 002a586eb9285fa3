package dev.uncal.formats.internal.tree.view;

import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Builds the view that a file stands for, breadth-first, with a {@link DataGuide} to the model beside each of its nodes. */
final class Refolding {
    private record Visit(int node, DataGuide guide, ArrayMeaning reading) {}

    private final Source source;
    private final GroupedGraph file;
    private final Graph graph;
    private final GroupedGraph model;
    /** The nodes of the model that no edit could turn into arrays. */
    private final IntPredicate staysSingle;

    /** Whether the source has no arrays, so that one which the program does not build can only be a repeated key. */
    private final boolean hasNoArrays;

    private final Lazy<DataGuide> anywhere;
    private final @Nullable CycleReferences references;

    private final GraphBuilder builder = new GraphBuilder();
    private final IntArrayList origins = new IntArrayList();
    private final BitSet seen = new BitSet();
    private final Int2IntMap keysOfFirst = new Int2IntOpenHashMap();
    private final BitSet dissolved = new BitSet();
    private final ArrayDeque<Visit> visits = new ArrayDeque<>();

    /** The targets of references. They wait, so that each node is read where it stands. */
    private final ArrayDeque<Visit> referenced = new ArrayDeque<>();

    Refolding(
            Source source,
            GroupedGraph file,
            GroupedGraph model,
            IntPredicate staysSingle,
            boolean hasNoArrays,
            boolean hasCycles) {
        this.hasNoArrays = hasNoArrays;
        this.staysSingle = staysSingle;
        this.source = source;
        this.file = file;
        this.graph = file.graph();
        this.model = model;
        this.anywhere = Lazy.of(() -> DataGuide.ofAll(model));
        this.references = hasCycles ? new CycleReferences(source, file) : null;
    }

    /** With {@code isOneLine}, the file is an array of lines, which together are the root. */
    Source run(boolean isOneLine) {
        builder.addNodes(graph.nodeCount());
        DataGuide guide = DataGuide.ofRoot(model);
        int root = file.root();
        if (!isOneLine) {
            reach(root, guide);
        } else if (file.degree(root) == 1) {
            root = reach(graph.target(graph.firstEdge(root)), guide);
        } else {
            dissolved.set(root);
            addItems(root, Label.EPSILON, root, guide);
        }
        builder.setInput(Marker.DEFAULT, root);
        while (!visits.isEmpty() || !referenced.isEmpty()) {
            Visit visit = visits.isEmpty() ? referenced.remove() : visits.remove();
            if (!seen.get(visit.node())) {
                seen.set(visit.node());
                read(visit);
            }
        }
        int[] edges = builder.additionOrder();
        Arrays.setAll(edges, edge -> file.originalEdge(origins.getInt(edges[edge])));
        return new Refolded(source, builder.build(), edges, file::originalNode, dissolved, keysOfFirst);
    }

    private void read(Visit visit) {
        int node = visit.node();
        if (visit.reading() == ArrayMeaning.VALUES) {
            addValues(node);
        } else if (hasElements(node)) {
            addItems(node, Label.ELEMENT, node, visit.guide().elements());
        } else {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (file.isSymbol(edge)) {
                    addMember(node, edge, visit.guide());
                } else {
                    add(node, graph.label(edge), graph.target(edge), edge);
                }
            }
        }
    }

    private void addMember(int node, int edge, DataGuide parent) {
        String key = parent.keyFor(file.key(edge));
        Label label = parent.labelFor(key);
        int value = graph.target(edge);
        if (file.isScalar(value)) {
            add(node, label, reach(value, parent, ArrayMeaning.ELEMENTS), edge); // A scalar needs no guide of its own.
            return;
        }
        DataGuide guide = parent.member(key).getOrElse(() -> guideToNew(key, parent));
        ArrayMeaning reading = readMember(key, value, parent, guide);
        if (reading == ArrayMeaning.REPEATS) {
            if (hasElements(value)) {
                keysOfFirst.put(file.originalEdge(graph.firstEdge(value)), file.originalEdge(edge));
            }
            addItems(node, label, value, guide.items());
        } else {
            add(node, label, reach(value, guide, reading), edge);
        }
    }

    private DataGuide guideToNew(String key, DataGuide parent) {
        return anywhere.get().member(key).getOrElse(parent::anyMember);
    }

    /** Goes by the model's arrays at this path, else by those under this key elsewhere, else by those under its siblings. */
    private ArrayMeaning readMember(String key, int value, DataGuide parent, DataGuide nearest) {
        Option<DataGuide> own =
                parent.member(key).filter(guide -> !guide.arrays().isEmpty());
        if (!hasElements(value)) {
            boolean isEmptied = file.degree(value) == 0
                    && source.isArray(file.originalNode(value))
                    && own.exists(guide -> !guide.hasEmpty());
            return isEmptied ? own.get().arrays().unanimous().getOrElse(ArrayMeaning.ELEMENTS) : ArrayMeaning.ELEMENTS;
        } else if (own.isDefined()) {
            return own.get().arrays().read(file, value);
        }
        return anywhere.get()
                .member(key)
                .filter(guide -> !guide.arrays().isEmpty())
                .getOrElse(parent::anyMember)
                .arrays()
                .unanimous()
                .filter(reading -> reading != ArrayMeaning.VALUES || firstNonScalar(value) == GroupedGraph.NONE)
                .getOrElse(() ->
                        hasNoArrays || nearest.hasOnly(staysSingle) ? ArrayMeaning.REPEATS : ArrayMeaning.ELEMENTS);
    }

    private void addItems(int node, Label label, int array, DataGuide guide) {
        for (int edge = graph.firstEdge(array); edge < graph.endEdge(array); edge++) {
            add(node, label, reach(graph.target(edge), guide), edge);
        }
    }

    private void addValues(int array) {
        int stranger = firstNonScalar(array);
        if (stranger != GroupedGraph.NONE) {
            throw UncalException.badInput(Diagnostic.at(
                            source.placeOf(file.originalEdge(stranger)),
                            "this array stands for the values of one node, so it can hold scalars only")
                    .withHint("to put other edges beside them, edit the view as DOT"));
        }
        dissolved.set(array);
        for (int edge = graph.firstEdge(array); edge < graph.endEdge(array); edge++) {
            int value = graph.firstEdge(graph.target(edge));
            add(array, graph.label(value), graph.target(value), value);
        }
    }

    private int reach(int node, DataGuide guide) {
        return reach(node, guide, hasElements(node) ? readItem(node, guide) : ArrayMeaning.ELEMENTS);
    }

    /** How to read an array that has no key of its own. */
    private ArrayMeaning readItem(int array, DataGuide guide) {
        if (!guide.arrays().isEmpty()) {
            return guide.arrays().read(file, array);
        }
        boolean wasValue = guide.hasScalar() && guide.hasOnly(staysSingle);
        return wasValue && firstNonScalar(array) == GroupedGraph.NONE ? ArrayMeaning.VALUES : ArrayMeaning.ELEMENTS;
    }

    /** Plans a visit to a node, and gives the node that an edge to it leads to. */
    private int reach(int node, DataGuide guide, ArrayMeaning reading) {
        int target = references == null ? node : references.resolve(node, guide);
        (target == node ? visits : referenced).add(new Visit(target, guide, reading));
        return target;
    }

    private void add(int node, Label label, int target, int origin) {
        builder.addEdge(node, label, target);
        origins.add(origin);
    }

    private boolean hasElements(int node) {
        return file.degree(node) > 0 && file.isElement(graph.firstEdge(node));
    }

    private int firstNonScalar(int array) {
        for (int edge = graph.firstEdge(array); edge < graph.endEdge(array); edge++) {
            if (!file.isScalar(graph.target(edge))) {
                return edge;
            }
        }
        return GroupedGraph.NONE;
    }
}
