package dev.uncal.runtime.internal.put.text;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.change.TextEdits;
import dev.uncal.runtime.internal.change.TextPart;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.merge.Counterparts;
import dev.uncal.runtime.internal.outcome.Excerpts;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.put.law.AllowedChanges;
import dev.uncal.runtime.internal.put.request.EdgePaths;
import dev.uncal.runtime.internal.put.request.Refused;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.shape.Shape;
import dev.uncal.runtime.internal.shape.Shapes;
import dev.uncal.runtime.internal.shape.ViewPresentation;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * Takes what was typed in a view to the source. The text of an old part follows today's provenance, and that of a new part
 * the provenance of the run that verified the put. No graph changes, so nothing is verified again.
 */
public final class TextCarrier {
    private static final String BUILT = "the program builds this part, and does not copy it";

    private final Evaluation today;
    private final Evaluation after;
    private final ViewChange change;
    private final TextEdits texts;
    private final Graph base;
    private final SourceTexts source;
    private final Lazy<Counterparts> inToday;
    private final EdgePaths basePaths;

    /** What the user changed of the base's edges. */
    private final Int2ObjectMap<TypedText> changes = new Int2ObjectOpenHashMap<>();

    private TextCarrier(Evaluation today, ViewChange change, Outcome outcome, AllowedChanges allowed) {
        this.today = today;
        this.change = change;
        after = outcome.after();
        texts = change.texts();
        base = change.base();
        source = new SourceTexts(today.source(), outcome.edits(), allowed);
        inToday = Lazy.of(() -> change.counterpartsIn(today));
        basePaths = new EdgePaths(base);
    }

    /** The outcome with the change's texts on its edits, and with warnings about those that have no place in the source. */
    public static Outcome carry(Evaluation today, ViewChange change, Outcome outcome, AllowedChanges allowed) {
        TextCarrier carrier = new TextCarrier(today, change, outcome, allowed);
        carrier.carryOldParts();
        if (change.edits().exists(Edit.Insert.class::isInstance)) {
            carrier.new NewParts().carry();
        }
        Seq<Edit> edits = carrier.source.edits();
        EdgePaths paths = new EdgePaths(today.source());
        Seq<Diagnostic> tags = Excerpts.of(
                carrier.source.hiddenTags(),
                edge -> Diagnostic.at(
                        today.source().placeOf(edge),
                        "kept the tag " + today.source().textOf(edge).tag().get() + " of "
                                + pathOf(today.source().graph(), paths, edge) + ", which the view does not show"),
                "tags are kept");
        return new Outcome(
                edits,
                outcome.report().appendAll(tags).appendAll(change.texts().notes()),
                outcome.after(),
                Excerpts.of(carrier.source.warnings().distinct(), warning -> warning, "texts are not put back"),
                outcome.runs());
    }

    static Refused conflict(Typed typed, String reason) {
        return new Refused(Diagnostic.at(
                        typed.place(),
                        "cannot change "
                                + TextPart.of(typed.text())
                                        .head()
                                        .at(typed.path().get())
                                + ": the source has changed since this view was taken, and " + reason)
                .withHint("get a fresh view, and make this edit there"));
    }

    /** A value goes by the path of its node. */
    static String pathOf(Graph graph, EdgePaths paths, int edge) {
        int node = graph.source(edge);
        boolean isScalar = Labels.isValue(graph.label(edge)) && graph.endEdge(node) - graph.firstEdge(node) == 1;
        return isScalar ? paths.ofNode(node) : paths.ofEdge(edge);
    }

    private void carryOldParts() {
        Shapes shapes = new Shapes(today);
        for (Edit edit : texts.edits()) {
            if (edit instanceof Edit.Rename rename && !rename.text().isNone()) {
                carryOldEdge(rename);
            } else if (edit instanceof Edit.Annotate annotate && annotate.node() < base.nodeCount()) {
                int node = annotate.node();
                Typed typed = new Typed(
                        annotate.text(),
                        texts.shown().textOfNode(node),
                        Option.none(),
                        true,
                        Lazy.of(() -> basePaths.ofNode(node)),
                        texts.places().apply(edit));
                List<Counterparts.Gap> gaps = inToday.get().ofGap(node, Edit.Insert.LAST);
                if (gaps.isEmpty()) {
                    throw conflict(typed, "it is no longer in the view");
                }
                gaps.forEach(gap -> carryNode(shapes.of(gap.node()), typed));
            }
        }
    }

    private void carryOldEdge(Edit.Rename rename) {
        int old = rename.edge();
        Typed typed = new Typed(
                rename.text(),
                texts.shown().textOf(old),
                Option.some(rename.label()),
                rename.isTextOnly(base),
                Lazy.of(() -> pathOf(base, basePaths, old)),
                texts.places().apply(rename));
        changes.put(old, rename.text());
        List<Integer> edges = inToday.get()
                .ofEdge(old)
                .orElse(() -> inToday.get().movedAway(old).toList());
        if (edges.isEmpty()) {
            throw conflict(typed, "it is no longer in the view");
        }
        for (int edge : edges) {
            Label now = today.view().label(edge);
            Typed ofLabel = typed.keeping(part -> !part.isComment());
            if (typed.isAlone()
                    && !now.equals(rename.label())
                    && !ofLabel.text().isNone()) {
                throw conflict(ofLabel, "it is now " + now);
            }
            Origin origin = today.originOf(edge);
            if (origin.isCopied()) {
                origin.sourceEdges().forEach(copied -> source.addToOldEdge(copied, typed));
            } else {
                source.warn(typed, whyNotCopied(origin));
            }
        }
    }

    private void carryNode(Shape shape, Typed typed) {
        if (shape instanceof Shape.Like like) {
            source.addToNode(like.sourceNode(), typed);
        } else {
            source.warn(typed, BUILT);
        }
    }

    private static String whyNotCopied(Origin origin) {
        if (origin instanceof Origin.Foreign) {
            return "it comes from a document that is only read";
        }
        return origin.reads(edge -> true) ? "the program computes this label" : BUILT;
    }

    /** Finds the edited view's parts in the verified one, and so the source's new edges and nodes behind them. */
    private final class NewParts {
        private final Vector<Edit> edits = texts.edits().toVector();
        private final EditedGraph edited = new EditedGraph(base, edits);
        private final Graph graph = edited.graph();
        private final EdgePaths paths = new EdgePaths(graph);
        private final Shapes shapes = new Shapes(after);
        private final Delta delta = source.delta();
        private final Lazy<Counterparts> inAfter =
                Lazy.of(() -> new Counterparts(graph, after.view(), change.order(), Clues.NONE));

        void carry() {
            Moves moves = new Moves(base, edits);
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                if (edited.origin(edge) < 0) {
                    Edit edit = edits.get(~edited.origin(edge));
                    Option<Integer> moved = moves.movedBy(edit);
                    if (moved.isDefined()) {
                        carryRebuilt(edge, moved.get());
                    }
                    if (!edit.text().isNone()) {
                        carryNewEdge(
                                edge, typed(edge, edit.text(), texts.places().apply(edit)));
                    }
                }
            }
            for (Edit edit : edits) {
                if (edit instanceof Edit.Annotate annotate && annotate.node() >= base.nodeCount()) {
                    carryNewNode(
                            annotate.node(), annotate.text(), texts.places().apply(edit));
                }
            }
        }

        private Typed typed(int edge, TypedText text, Option<Span> place) {
            return new Typed(
                    text,
                    TypedText.NONE,
                    Option.some(graph.label(edge)),
                    false,
                    Lazy.of(() -> pathOf(graph, paths, edge)),
                    place);
        }

        private void carryNewEdge(int edge, Typed typed) {
            List<Integer> shown = inAfter.get().ofEdge(edge).filter(own -> isAlike(edge, own));
            if (shown.isEmpty() && !inToday.get().differ()) {
                source.warn(typed, "the new view does not show it in this place");
            }
            for (int own : shown) {
                Origin origin = after.originOf(own);
                if (origin.isCopied()) {
                    origin.sourceEdges()
                            .forEach(copied -> carryTo(delta.applied().origin(copied), typed));
                    continue;
                }
                // The comments of a key that the program builds belong to the new member behind it.
                Option<Integer> holder = newHolderOf(own);
                holder.forEach(insertion -> source.addToNewEdge(insertion, typed.keeping(TextPart::isComment)));
                source.warn(typed.keeping(part -> holder.isEmpty() || !part.isComment()), whyNotCopied(origin));
            }
        }

        private boolean isAlike(int edge, int own) {
            Label label = after.view().label(own);
            return label.equals(graph.label(edge))
                    || label.toString().equals(Labels.textOf(graph.label(edge)))
                    || Option.of(Labels.textOf(label)).exists(text -> text.equals(Labels.textOf(graph.label(edge))));
        }

        private void carryTo(int origin, Typed typed) {
            if (origin < 0) {
                source.addToNewEdge(origin, typed);
            } else if (delta.isRenamed(origin)) {
                source.addToOldEdge(origin, typed.keeping(part -> part.isWrittenIn(typed.text())));
            } else {
                TypedText old = today.source().textOf(origin);
                source.warn(
                        typed.keeping(part -> !part.in(old).equals(part.in(typed.text()))),
                        "it shows a part that the source has already");
            }
        }

        /** The insertion that leads to what an edge of the verified view leads to. */
        private Option<Integer> newHolderOf(int own) {
            if (Labels.isValue(after.view().label(own))) {
                return Option.none();
            }
            return shapes.of(after.view().target(own)) instanceof Shape.Like like && !delta.isOld(like.sourceNode())
                    ? source.insertionInto(like.sourceNode())
                    : Option.none();
        }

        private void carryNewNode(int node, TypedText text, Option<Span> place) {
            Typed typed =
                    new Typed(text, TypedText.NONE, Option.none(), false, Lazy.of(() -> paths.ofNode(node)), place);
            for (Counterparts.Gap gap : inAfter.get().ofGap(node, Edit.Insert.LAST)) {
                Shape shape = shapes.of(gap.node());
                if (!(shape instanceof Shape.Like like && delta.isOld(like.sourceNode()))) {
                    carryNode(shape, typed);
                }
            }
        }

        /** A moved record may have been deleted and inserted anew. Its new edges then get the text of the old ones. */
        private void carryRebuilt(int top, int moved) {
            if (delta.nodeCount() == today.source().graph().nodeCount()) {
                return;
            }
            ViewPresentation written = new ViewPresentation(today);
            carryKept(top, moved, written);
            IntSet seen = IntOpenHashSet.of(graph.target(top));
            for (List<Integer> work = List.of(graph.target(top)); work.nonEmpty(); ) {
                int node = work.head();
                work = work.tail();
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    if (edited.origin(edge) >= 0) {
                        carryKept(edge, edited.origin(edge), written);
                        work = seen.add(graph.target(edge)) ? work.prepend(graph.target(edge)) : work;
                    }
                }
            }
        }

        private void carryKept(int edge, int old, Presentation written) {
            TypedText before = inToday.get().ofEdge(old).headOption().fold(() -> TypedText.NONE, written::textOf);
            Typed typed = typed(edge, changes.getOrDefault(old, TypedText.NONE).over(before), Option.none());
            for (int own : inAfter.get().ofEdge(edge).filter(found -> isAlike(edge, found))) {
                if (after.originOf(own) instanceof Origin.Copied copied) {
                    int origin = delta.applied().origin(copied.edge());
                    if (origin < 0 && !delta.isOld(delta.after().target(copied.edge()))) {
                        source.addToNewEdge(origin, typed);
                    }
                }
            }
        }
    }
}
