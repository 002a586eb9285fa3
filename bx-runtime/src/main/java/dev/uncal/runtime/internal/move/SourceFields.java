package dev.uncal.runtime.internal.move;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.SharedNodes;
import dev.uncal.runtime.internal.insert.derive.SourceForm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntPredicate;

/** Tells whose field a node of the source is, and which old value a new one would stand in for. */
record SourceFields(SourceForm form, SharedNodes shared) {
    boolean isShared(int node) {
        return shared.contains(node);
    }

    /** The record at or above an old node, if the node is that record's alone. */
    Option<Integer> ownerOf(int node, IntPredicate isRecord) {
        Option<Integer> at = Option.some(node);
        while (at.exists(above -> !isRecord.test(above))) {
            at = at.filter(above -> !isShared(above))
                    .flatMap(above -> form.conventions().ancestor(above, 1));
        }
        return at;
    }

    /**
     * The old edge beside a new one that cannot stay with it: the one that kept the record in its old place, or the only
     * one of a kind that does not repeat.
     */
    Option<Integer> rivalOf(Draft draft, int edge, List<Integer> read) {
        int node = draft.source(edge);
        boolean isValue = draft.edges(draft.target(edge)).isEmpty();
        Label label = draft.label(edge);
        IntPredicate isAlike = old -> draft.source(old) == node
                && !draft.isNewEdge(old)
                && !draft.deleted().contains(old)
                && (draft.label(old).equals(label) || (isValue && Labels.isValue(draft.label(old))));
        return read.find(isAlike::test).orElse(() -> {
            List<Integer> alike =
                    label == Label.ELEMENT ? List.empty() : draft.edges(node).filter(isAlike::test);
            return alike.size() == 1 && (isValue || !form.repeats(draft, node, label))
                    ? alike.headOption()
                    : Option.none();
        });
    }
}
