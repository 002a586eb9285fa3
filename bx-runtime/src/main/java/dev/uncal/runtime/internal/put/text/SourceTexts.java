package dev.uncal.runtime.internal.put.text;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.change.TextPart;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.put.law.AllowedChanges;
import dev.uncal.runtime.internal.put.request.Refused;
import dev.uncal.runtime.internal.shape.Shape;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;

/** Collects the texts for a source's edges and nodes, and attaches them to the edits that a put has chosen. */
final class SourceTexts {
    private final Source source;
    private final AllowedChanges allowed;
    private final Vector<Edit> chosen;
    private final Delta delta;
    private final Lazy<SpanningTree> remaining;

    /** By an old edge's number, or by the complement of an insertion's index, as in {@link EditedGraph#origin}. */
    private final Int2ObjectMap<Typed> edges = new Int2ObjectLinkedOpenHashMap<>();

    private final Int2ObjectMap<Typed> nodes = new Int2ObjectLinkedOpenHashMap<>();

    /** For a node, the first insertion that leads to it. */
    private final Int2IntMap arrivals = new Int2IntOpenHashMap();

    private final IntSet uncommented = new IntOpenHashSet();
    private final IntSet tagsShown = new IntOpenHashSet();
    private final ArrayList<Diagnostic> warnings = new ArrayList<>();

    SourceTexts(Source source, Seq<Edit> chosen, AllowedChanges allowed) {
        this.source = source;
        this.allowed = allowed;
        this.chosen = chosen.toVector();
        delta = new Delta(source.graph(), this.chosen);
        remaining = Lazy.of(() -> new SpanningTree(delta.after()));
        chosen.forEachWithIndex((edit, index) -> {
            if (edit instanceof Edit.Insert insert) {
                arrivals.putIfAbsent(insert.target(), ~index);
            }
        });
    }

    Delta delta() {
        return delta;
    }

    Option<Integer> insertionInto(int node) {
        return Option.when(arrivals.containsKey(node), arrivals.get(node));
    }

    void warn(Typed typed, String reason) {
        typed.notCarried(reason).forEach(warnings::add);
    }

    Seq<Diagnostic> warnings() {
        return Vector.ofAll(warnings);
    }

    /** For an edge that the source has today. If it moves, the text goes to its new place. */
    void addToOldEdge(int edge, Typed typed) {
        if (TextPart.TAG.isWrittenIn(typed.shown())) {
            tagsShown.add(edge);
        }
        int target = delta.target(edge);
        if (isGone(delta.source(edge)) || delta.isDeleted(edge)) {
            if (delta.isDeleted(edge) && arrivals.containsKey(target)) {
                add(edges, arrivals.get(target), typed);
            }
            return;
        }
        // A row that is given another partner shows new labels, while the old partner keeps its own.
        boolean isOwnLabel = delta.isRenamed(edge) || typed.label().contains(delta.label(edge));
        Typed news = newsIn(isOwnLabel ? typed : typed.keeping(TextPart::isComment), source.textOf(edge));
        if (delta.isRenamed(edge)) {
            boolean keepsStyle = news.leavesStyleTo(source.textOf(edge));
            add(
                    edges,
                    edge,
                    news.withHiddenZero(source.textOf(edge)).keeping(part -> part != TextPart.SPELLING || !keepsStyle));
        } else if (source.inheritedAt(edge).isDefined()) {
            warn(news, "the source inherits this member from another map");
        } else if (!news.text().isNone()) {
            allowed.requireRename(news.asRequest(new Edit.Rename(edge, delta.label(edge), news.text())));
            add(edges, edge, news);
        }
    }

    /** The comments above a deleted edge go with it, if they are the ones that the user saw. */
    void dropCommentsAbove(int edge, TypedText shown) {
        if (delta.isDeleted(edge) && source.textOf(edge).commentsAbove().equals(shown.commentsAbove())) {
            uncommented.add(edge);
        }
    }

    /** @param origin as {@link EditedGraph#origin} gives it */
    void addToNewEdge(int origin, Typed typed) {
        add(edges, origin, typed);
    }

    /** For the node that a view's node is like. */
    void addTo(Shape shape, Typed typed) {
        if (!(shape instanceof Shape.Like like)) {
            warn(typed, TextCarrier.BUILT);
            return;
        }
        int node = like.sourceNode();
        Typed news = delta.isOld(node) ? newsIn(typed, source.textOfNode(node)) : typed;
        if (!news.text().isNone() && !isGone(node)) {
            if (news.isAlone()) {
                allowed.requireRename(news.asRequest(new Edit.Annotate(node, news.text())));
            }
            add(nodes, node, news);
        }
    }

    /** The chosen edits with their texts, and after them those that change text alone. */
    Seq<Edit> edits() {
        Seq<Edit> typed = chosen.zipWithIndex((edit, index) -> Option.of(
                        edit instanceof Edit.Rename rename ? edges.get(rename.edge()) : edges.get(~index))
                .fold(() -> withLostComments(edit), found -> edit.withText(found.text())));
        if (typed.exists(SourceTexts::isInfinite)) {
            for (Diagnostic objection : source.objection(typed)) {
                throw new Refused(objection);
            }
        }
        IntSet renamed = new IntOpenHashSet();
        chosen.iterator()
                .filter(Edit.Rename.class::isInstance)
                .forEach(edit -> renamed.add(((Edit.Rename) edit).edge()));
        Seq<Edit> alone = Vector.ofAll(edges.int2ObjectEntrySet())
                .filter(entry -> entry.getIntKey() >= 0 && !renamed.contains(entry.getIntKey()))
                .<Edit>map(entry -> new Edit.Rename(
                        entry.getIntKey(),
                        delta.label(entry.getIntKey()),
                        entry.getValue().text()))
                .appendAll(Vector.ofAll(nodes.int2ObjectEntrySet())
                        .map(entry -> new Edit.Annotate(
                                entry.getIntKey(), entry.getValue().text())));
        boolean allFit =
                alone.isEmpty() || source.objection(typed.appendAll(alone)).isEmpty();
        return typed.appendAll(allFit ? alone : alone.filter(edit -> fits(edit, typed)));
    }

    private Edit withLostComments(Edit edit) {
        return edit instanceof Edit.Delete delete && uncommented.contains(delete.edge())
                ? edit.withText(TypedText.NONE.withCommentsAbove(List.empty()))
                : edit;
    }

    /** Warns of a text that the source objects to. */
    private boolean fits(Edit alone, Seq<Edit> others) {
        Option<Diagnostic> objection = source.objection(others.append(alone));
        objection.forEach(reason -> warn(typedFor(alone), reason.message()));
        return objection.isEmpty();
    }

    /** The renamed edges that keep a tag which the view did not show. */
    Seq<Integer> hiddenTags() {
        return Vector.ofAll(delta.editedEdges())
                .filter(edge -> delta.isRenamed(edge)
                        && !tagsShown.contains((int) edge)
                        && TextPart.TAG.isWrittenIn(source.textOf(edge))
                        && Option.of(edges.get((int) edge))
                                .forAll(typed -> typed.text().tag().isEmpty()));
    }

    /** Whether a file can hold such a number may depend on how it was typed. */
    private static boolean isInfinite(Edit edit) {
        Label label = edit instanceof Edit.Rename rename
                ? rename.label()
                : edit instanceof Edit.Insert insert ? insert.label() : Label.ELEMENT;
        return label instanceof Label.Real number && Double.isInfinite(number.value());
    }

    private Typed typedFor(Edit edit) {
        return Option.of(
                        edit instanceof Edit.Rename rename
                                ? edges.get(rename.edge())
                                : nodes.get(((Edit.Annotate) edit).node()))
                .get();
    }

    private boolean isGone(int node) {
        return !delta.deletedEdges().isEmpty() && !remaining.get().reaches(node);
    }

    /** A three-way merge of each part, between the base, the edited view and today's source. */
    private Typed newsIn(Typed typed, TypedText today) {
        Typed news = typed.keeping(part ->
                !part.in(today).equals(part.in(typed.text())) || (part == TextPart.SPELLING && !typed.isAlone()));
        for (TextPart part : TextPart.of(news.text())) {
            if (part == TextPart.SPELLING
                    || part.in(typed.shown()).isEmpty()
                    || part.in(today).forAll(part.in(typed.shown())::contains)) {
                continue;
            }
            if (part == TextPart.TAG && part.isWrittenIn(typed.shown())) {
                throw TextCarrier.conflict(typed.keeping(part::equals), "it has another tag now");
            } else if (part == TextPart.COMMENTS_ABOVE && !part.isWrittenIn(typed.shown())) {
                news = news.withText(news.text()
                        .withCommentsAbove(today.commentsAbove()
                                .get()
                                .appendAll(typed.text().commentsAbove().get())));
            } else if (part.isComment() && part.isWrittenIn(today)) {
                warnings.add(Diagnostic.at(
                        typed.place(),
                        "warning: " + part.at(typed.path().get()) + " replaces one that the view did not show: "
                                + part.in(today).get().strip().replace('\n', ' ')));
            }
        }
        return news;
    }

    /** Where the view shows one part twice, the first copy decides. */
    private void add(Int2ObjectMap<Typed> texts, int key, Typed typed) {
        Typed first = texts.get(key);
        if (first != null) {
            warn(
                    typed.keeping(part -> !part.in(first.text()).forAll(part.in(typed.text())::contains)),
                    "it is typed otherwise at " + first.path().get() + ", which is the same part of the source");
            texts.put(key, first.withText(first.text().over(typed.text())));
        } else if (!typed.text().isNone()) {
            texts.put(key, typed);
        }
    }
}
