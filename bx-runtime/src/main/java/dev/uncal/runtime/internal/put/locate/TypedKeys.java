package dev.uncal.runtime.internal.put.locate;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.insert.derive.KeyText;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * Gives the new and the renamed keys of a JSON or YAML view the kind that the program and the source call for. The file
 * cannot tell: {@code REGION} is a string if the program reads it from a value, and a symbol if from a key.
 */
public record TypedKeys(Evaluation today, ViewChange change) {
    /** The edits whose label is to be another, each with its replacement. */
    public Map<Edit, Edit> corrections(Seq<Request> requests, Lazy<Insertions> insertions) {
        if (change.order() != Order.REPEATS || !computesKeys()) {
            return HashMap.empty();
        }
        Map<Integer, Label> byTarget = requests.map(Request::edit)
                .flatMap(edit -> edit instanceof Edit.Insert insert && isNew(insert)
                        ? insertions.get().keysReadOtherwise(insert)
                        : List.empty())
                .toMap(
                        key -> key._1()
                                - today.view().nodeCount()
                                + change.base().nodeCount(),
                        Tuple2::_2);
        Lazy<Graph> edited = Lazy.of(() -> new EditedGraph(change.base(), change.edits()).graph());
        return change.edits()
                .flatMap(edit -> correction(edit, byTarget, edited).map(other -> Tuple.of(edit, other)))
                .toMap(pair -> pair);
    }

    private boolean isNew(Edit.Insert insert) {
        return insert.target() >= today.view().nodeCount();
    }

    private boolean computesKeys() {
        return today.run().plan().makers().stream()
                .anyMatch(maker -> maker instanceof Code.Edge edge
                        && !(edge.label() instanceof LabelCode.Constant)
                        && !(edge.target() instanceof Code.Empty));
    }

    private Option<Edit> correction(Edit edit, Map<Integer, Label> byTarget, Lazy<Graph> edited) {
        if (edit instanceof Edit.Insert insert) {
            return byTarget.get(insert.target())
                    .filter(KeyText.readings(insert.label())::contains)
                    .filter(label -> KeyText.isKey(edited.get(), insert.label(), insert.target()))
                    .map(label -> new Edit.Insert(insert.source(), label, insert.target(), insert.after()));
        }
        return edit instanceof Edit.Rename rename ? keepingKind(rename, edited) : Option.none();
    }

    /** A key that stays a key keeps its kind, if its new text allows. */
    private Option<Edit> keepingKind(Edit.Rename rename, Lazy<Graph> edited) {
        Graph base = change.base();
        Label old = base.label(rename.edge());
        int target = base.target(rename.edge());
        if (old.getClass() == rename.label().getClass()
                || !KeyText.isKey(base, old, target)
                || !KeyText.isKey(edited.get(), rename.label(), target)) {
            return Option.none();
        }
        return KeyText.readings(rename.label())
                .find(label -> label.getClass() == old.getClass())
                .map(label -> new Edit.Rename(rename.edge(), label));
    }
}
