package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.budget.Budget;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.Examples;
import dev.uncal.runtime.internal.draft.IndexedEdges;
import dev.uncal.runtime.internal.insert.derive.DerivedNode;
import io.vavr.collection.List;

/** Labels a new edge that the program passes with {@code _}, where the schema or the rest of the source tells how. */
record OpenLabels(Demands demands, EmbeddingContext setting) {
    /** The ways to go on with a new edge from this node. In some the label may stay open, to be made up later. */
    List<Partial> choices(Partial partial, int from) {
        if (partial.labelOf(partial.next()).isDefined()) {
            return List.of(partial);
        }
        Examples examples = setting.form().examples();
        Draft draft = partial.draft();
        List<Integer> alike = examples.of(draft, from);
        List<Integer> telling =
                draft.isNewNode(from) || !isTelling(from) ? alike.filter(this::isTelling) : List.of(from);
        if (telling.nonEmpty() && telling.forAll(examples::isArray)) {
            return partial.labelling(Label.ELEMENT).orElse(List.of(partial));
        }
        List<Label> usual = examples.firstLabels(alike).distinct();
        return setting.form()
                .types()
                .of(draft, from)
                .fold(() -> bySource(partial, from, usual), type -> bySchema(partial, type, usual));
    }

    /** An empty node that is no array might be anything. */
    private boolean isTelling(int node) {
        return setting.form().examples().isArray(node)
                || !setting.conventions().row(node).edges().isEmpty();
    }

    /** A node that repeats one label, and has no other, is a list of those. */
    private List<Partial> bySource(Partial partial, int from, List<Label> usual) {
        List<Label> listed = usual.filter(label -> usual.size() == 1
                && !Labels.isValue(label)
                && setting.conventions().repeats(label)
                && (partial.draft().isNewNode(from) || hasOnly(from, label)));
        return listed.flatMap(partial::labelling).append(partial);
    }

    private boolean hasOnly(int node, Label label) {
        IndexedEdges row = setting.conventions().row(node);
        return row.labelled(label).edges().size() == row.edges().size();
    }

    private List<Partial> bySchema(Partial partial, NodeType type, List<Label> usual) {
        List<Partial> allowed = type.labels()
                .sortBy(label -> !usual.contains(label))
                .filter(label -> admits(type, label, partial.next(), partial))
                .flatMap(partial::labelling);
        // A later join may yet settle which of several it is.
        return allowed.size() == 1
                ? allowed
                : allowed.take(Budget.CLASSES_OFFERED).map(Partial::guessing).append(partial);
    }

    /** Whether what is demanded below an edge with this label could stand there. */
    private boolean admits(NodeType above, Label label, int demand, Partial partial) {
        return above.below(label)
                .exists(type ->
                        shownLabels(demand).forAll(shown -> type.below(shown).isDefined())
                                && demands.below(demand).forAll(next -> mayMeet(type, next, partial)));
    }

    private boolean mayMeet(NodeType type, int demand, Partial partial) {
        List<Label> labels = partial.labelOf(demand).toList().orElse(type::labels);
        return labels.isEmpty() || labels.exists(label -> admits(type, label, demand, partial));
    }

    private List<Label> shownLabels(int demand) {
        Graph view = setting.wanted().graph();
        return demands.content(new DerivedNode.Below(demand))
                .toList()
                .flatMap(node -> List.range(view.firstEdge(node), view.endEdge(node)))
                .map(view::label);
    }
}
