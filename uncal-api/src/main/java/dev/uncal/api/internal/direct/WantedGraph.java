package dev.uncal.api.internal.direct;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.runtime.internal.change.TextPart;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.shape.Shape;
import dev.uncal.runtime.internal.shape.Shapes;
import dev.uncal.runtime.internal.shape.ViewPresentation;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;

/** A graph without ε edges whose parts a source is to take, with what is known of their text and their origin. */
final class WantedGraph {
    static final int NOWHERE = -1;

    final Graph graph;
    final Presentation texts;

    /** Whether the edges of a node that have one key become one member. */
    final boolean mergesKeys;

    private final Option<Evaluation> run;
    private final Lazy<Shapes> shapes;
    private final boolean hasOnlyStrings;
    private final Map<IntList, WantedValue> values = new HashMap<>();

    private WantedGraph(
            Graph graph, Presentation texts, Option<Evaluation> run, boolean mergesKeys, boolean hasOnlyStrings) {
        this.graph = graph;
        this.texts = texts;
        this.run = run;
        this.shapes = Lazy.of(() -> new Shapes(run.get()));
        this.mergesKeys = mergesKeys;
        this.hasOnlyStrings = hasOnlyStrings;
    }

    static WantedGraph of(Graph graph, Presentation texts) {
        return new WantedGraph(graph, texts, Option.none(), false, false);
    }

    /** The result of a run on a file of this format, or on one of its documents. */
    static WantedGraph resultOf(Evaluation run, Format format) {
        boolean mergesKeys = !format.repeatsKeys() && (run.source().hasArrays() || format.holdsOnlyText());
        return new WantedGraph(
                run.view(), new ViewPresentation(run), Option.some(run), mergesKeys, format.holdsOnlyText());
    }

    WantedValue root() {
        return at(IntList.of(graph.root().get()));
    }

    /** The union of some nodes. The same nodes give the same object, by which a cycle is known. */
    WantedValue at(IntList nodes) {
        return values.computeIfAbsent(nodes, unseen -> new WantedValue(this, nodes));
    }

    Label label(int edge) {
        Label label = graph.label(edge);
        return hasOnlyStrings && (Labels.isNumber(label) || label instanceof Label.Bool)
                ? Label.text(TextPart.SPELLING.in(textOf(edge)).getOrElse(label::toString))
                : label;
    }

    /** A number of the program keeps its digits too, as {@code 3.10} must. */
    TypedText textOf(int edge) {
        if (graph.label(edge) instanceof Label.Real
                && run.isDefined()
                && run.get().originOf(edge) instanceof Origin.Constant constant
                && Parsers.label(constant.span().text()).contains(constant.value())) {
            return TypedText.spelled("uncal", constant.span().text());
        }
        return texts.textOf(edge);
    }

    /** The source node that a node is a copy of, changed or not. */
    int originOfNode(int node) {
        if (run.isEmpty() || !(shapes.get().of(node) instanceof Shape.Like like)) {
            return NOWHERE;
        }
        return run.get().source() instanceof OneDocument part ? part.nodeInFile(like.sourceNode()) : like.sourceNode();
    }

    /** The source edges that an edge's label is copied or computed from. */
    IntList originsOf(int edge) {
        return run.isDefined() ? inFile(run.get().originOf(edge).sourceEdges()) : IntList.of();
    }

    /** The source edges that the program matched in order to build an edge. */
    IntList witnessesOf(int edge) {
        IntList witnesses = new IntArrayList();
        run.forEach(known -> known.anyWitness(edge, witness -> !witnesses.add(witness)));
        return run.isDefined() ? inFile(witnesses) : witnesses;
    }

    private IntList inFile(IntCollection edges) {
        return run.get().source() instanceof OneDocument part
                ? IntArrayList.toList(edges.intStream().map(part::edgeInFile))
                : new IntArrayList(edges);
    }

    /** Where the source or the program has an edge's label. */
    Option<Span> placeOf(int edge) {
        return run.flatMap(known -> {
            Origin first = known.originOf(edge).firstLeaf();
            return first instanceof Origin.Copied copied
                    ? known.source().placeOf(copied.edge())
                    : known.constructorOf(edge).map(Code.Edge::span);
        });
    }
}
