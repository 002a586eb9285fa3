package dev.uncal.runtime.internal.put.locate;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.runtime.internal.change.TextEdits;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.merge.Counterparts;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * Gives a typed value the kind that the function in its place computes. Where a captured group stands, {@code 1.10} is that
 * text and no number; where {@code float} stands, {@code 2} is {@code 2.0}.
 */
public final class MeantLabels {
    private final Evaluation today;
    private final ViewChange change;
    private final Lazy<Counterparts> counterparts;
    private final Lazy<Map<Edit, TypedText>> texts;

    public MeantLabels(Evaluation today, ViewChange change) {
        this.today = today;
        this.change = change;
        counterparts = Lazy.of(() -> change.counterpartsIn(today));
        texts = Lazy.of(() -> change.texts().edits().toMap(MeantLabels::plain, Edit::text));
    }

    /** The edits whose label is to be another, each with its replacement. */
    public Map<Edit, Edit> corrections(Seq<Request> requests, Lazy<Insertions> insertions) {
        List<LabelFunction> functions = List.ofAll(today.run().plan().makers())
                .flatMap(maker -> maker instanceof Code.Edge edge ? outermost(edge.label()) : Option.none())
                .distinct();
        if (functions.isEmpty()) {
            return HashMap.empty();
        }
        int shift = change.base().nodeCount() - today.view().nodeCount();
        Lazy<Map<Integer, LabelFunction>> byTarget = Lazy.of(() -> requests.map(Request::edit)
                .flatMap(edit -> edit instanceof Edit.Insert insert
                                && insert.target() >= today.view().nodeCount()
                        ? insertions.get().valuesReadOtherwise(insert)
                        : List.empty())
                .toMap(value -> value._1() + shift, value -> value._2()));
        return change.edits()
                .filter(edit ->
                        functions.exists(function -> corrected(edit, function).isDefined()))
                .flatMap(edit -> (edit instanceof Edit.Insert insert
                                ? byTarget.get().get(insert.target())
                                : computing((Edit.Rename) edit))
                        .flatMap(function -> corrected(edit, function))
                        .map(other -> Tuple.of(edit, other)))
                .toMap(pair -> pair);
    }

    /** The typed texts under the corrected labels. A spelling that has become the label is no longer one to carry back. */
    public TextEdits textsAfter(Map<Edit, Edit> corrections) {
        TextEdits typed = change.texts();
        Seq<Edit> edits = typed.edits()
                .map(edit -> corrections
                        .get(plain(edit))
                        .fold(() -> edit, other -> other.withText(edit.text().withoutSpelling())));
        Lazy<Map<Edit, Edit>> originals = Lazy.of(() -> edits.zip(typed.edits()).toMap(pair -> pair));
        return corrections.isEmpty()
                ? typed
                : new TextEdits(
                        edits,
                        typed.shown(),
                        edit -> typed.places().apply(originals.get().getOrElse(edit, edit)),
                        typed.notes());
    }

    private static Edit plain(Edit edit) {
        return edit.withText(TypedText.NONE);
    }

    private static Option<LabelFunction> outermost(LabelCode label) {
        return label.match(
                constant -> Option.none(),
                bound -> Option.none(),
                shared -> outermost(shared.value()),
                call -> Option.some(call.function()));
    }

    private Option<LabelFunction> computing(Edit.Rename rename) {
        return counterparts
                .get()
                .ofEdge(rename.edge())
                .headOption()
                .map(today::originOf)
                .flatMap(origin -> origin.representative() instanceof Origin.Computed computed
                        ? Option.some(computed.function())
                        : Option.none());
    }

    private Option<Edit> corrected(Edit edit, LabelFunction function) {
        if (edit instanceof Edit.Insert insert) {
            return meant(edit, insert.label(), function)
                    .map(label -> new Edit.Insert(insert.source(), label, insert.target(), insert.after()));
        }
        return edit instanceof Edit.Rename rename
                ? meant(edit, rename.label(), function).map(label -> new Edit.Rename(rename.edge(), label))
                : Option.none();
    }

    /** Only a label that was read from a text is open to another reading. One that a caller gives is what it is. */
    private Option<Label> meant(Edit edit, Label label, LabelFunction function) {
        if (function.meant(label, label.toString()).equals(label)) {
            return Option.none();
        }
        return texts.get()
                .get(edit)
                .flatMap(TypedText::spelling)
                .map(spelling -> function.meant(label, spelling.text()));
    }
}
