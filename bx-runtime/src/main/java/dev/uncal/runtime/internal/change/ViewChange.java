package dev.uncal.runtime.internal.change;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.merge.Counterparts;
import dev.uncal.runtime.internal.model.ReferenceEdits;
import dev.uncal.runtime.internal.model.ViewImages;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Tuple;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * What a user did to a view.
 *
 * @param base the view as the user got it, free of ε edges
 * @param order whose order the view's format shows
 * @param places where an edit stands in the user's files
 * @param objection a change that no edit can express
 * @param metamodel what the view's file knows of classes and features, if the view is a model
 * @param readings none if the edits were given, and not found by comparing
 * @param numbers the number by which the user knows each of the {@link #userEdits}, from its position; both count from 1
 * @param texts what was typed; the edits themselves are about labels alone
 * @param isTable whether the order of the root's elements means nothing to the user
 */
public record ViewChange(
        Graph base,
        Seq<Edit> edits,
        Order order,
        Function<Edit, Option<Span>> places,
        Option<Diagnostic> objection,
        Option<ModelObjects> metamodel,
        Option<Readings> readings,
        IntUnaryOperator numbers,
        TextEdits texts,
        boolean isTable) {
    public ViewChange(Graph base, Seq<Edit> edits) {
        this(base, edits, Order.NONE, edit -> Option.none(), Option.none());
    }

    public ViewChange(
            Graph base,
            Seq<Edit> edits,
            Order order,
            Function<Edit, Option<Span>> places,
            Option<Diagnostic> objection) {
        this(
                base,
                TextEdits.labelsOf(base, edits),
                order,
                places,
                objection,
                Option.none(),
                Option.none(),
                position -> position,
                TextEdits.given(edits),
                false);
    }

    public ViewChange withMetamodel(Option<ModelObjects> known) {
        return new ViewChange(base, edits, order, places, objection, known, readings, numbers, texts, isTable);
    }

    public ViewChange withReadings(Readings others) {
        return new ViewChange(
                base, edits, order, places, objection, metamodel, Option.some(others), numbers, texts, isTable);
    }

    public ViewChange withNumbers(IntUnaryOperator known) {
        return new ViewChange(base, edits, order, places, objection, metamodel, readings, known, texts, isTable);
    }

    public ViewChange withTexts(TextEdits typed) {
        return new ViewChange(base, edits, order, places, objection, metamodel, readings, numbers, typed, isTable);
    }

    public ViewChange ofTable() {
        return new ViewChange(base, edits, order, places, objection, metamodel, readings, numbers, texts, true);
    }

    /** Whether the user changed neither a label nor a text. */
    public boolean isEmpty() {
        return edits.isEmpty() && texts.isEmpty();
    }

    /** With other edits in the place of some. */
    public ViewChange replacing(Map<Edit, Edit> others) {
        Map<Edit, Edit> originals = others.map((old, other) -> Tuple.of(other, old));
        return withEdits(edits.map(edit -> others.getOrElse(edit, edit)), edit -> originals.getOrElse(edit, edit));
    }

    /** With other edits to the same effect, each of which stands in the user's files where its original does. */
    public ViewChange withEdits(Seq<Edit> others, Function<Edit, Edit> originals) {
        return new ViewChange(
                base,
                others,
                order,
                originals.andThen(places),
                objection,
                metamodel,
                readings,
                numbers,
                texts,
                isTable);
    }

    public Moves moves() {
        return new Moves(
                base,
                edits,
                metamodel
                        .<Predicate<Edit>>map(known -> new ReferenceEdits(base, edits, known))
                        .getOrElse(edit -> false));
    }

    /** The edits as the user counts them: a move is one, and so is an insertion with all that is new below it. */
    public Seq<Edit> userEdits() {
        Moves moves = moves();
        return edits.filter(edit -> !moves.isDeparture(edit) && !isPart(edit));
    }

    /** Whether an edit only gives a node its brackets, or a new node an edge. */
    public boolean isPart(Edit edit) {
        return edit instanceof Edit.Reshape
                || (edit instanceof Edit.Insert insert && insert.source() >= base.nodeCount());
    }

    /** What has become of the base in a later view. Records are paired as they were for these edits. */
    public Counterparts counterpartsIn(Evaluation today) {
        Clues clues = readings.fold(() -> Clues.NONE, Readings::clues);
        IntFunction<Option<String>> ids =
                metamodel.fold(clues::rightNames, known -> new ViewImages(today, known).ids());
        return new Counterparts(base, today.view(), order, clues.withNames(clues.leftNames(), ids));
    }
}
