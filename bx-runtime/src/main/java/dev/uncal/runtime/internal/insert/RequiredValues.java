package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.spi.NodeType;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.solve.Facts;

/** Makes up the values that a schema requires of new objects and that the view does not show, so that a put can offer them. */
record RequiredValues(Setting setting) {
    Insertion supply(Insertion insertion) {
        Insertion supplied = insertion;
        for (int node = setting.before().nodeCount(); node < insertion.draft().nodeCount(); node++) {
            for (NodeType type : setting.form().types().of(insertion.draft(), node)) {
                for (Label feature : type.requiredValues()) {
                    if (!setting.conventions().has(insertion.draft(), node, feature)) {
                        supplied = withValue(
                                supplied,
                                node,
                                feature,
                                type.below(feature).get().labels().head());
                    }
                }
            }
        }
        return supplied.invented().size() > insertion.invented().size() ? supplied.costing(Rank.ODDITY) : insertion;
    }

    private Insertion withValue(Insertion insertion, int object, Label feature, Label typeName) {
        int holder = insertion.draft().nodeCount();
        int value = holder + 1;
        Draft draft = insertion
                .draft()
                .insert(object, feature, holder, Edit.Insert.LAST)
                .insert(holder, typeName, value, Edit.Insert.LAST);
        return new Inventor(draft, setting.form())
                .guesses(value, Facts.NONE, 0)
                .headOption()
                .map(label -> insertion.with(
                        draft.insert(value, label, draft.nodeCount(), Edit.Insert.LAST),
                        insertion.invented().append(draft.edgeCount())))
                .getOrElse(insertion);
    }
}
