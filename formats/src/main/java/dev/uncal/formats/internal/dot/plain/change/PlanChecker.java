package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.Block;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.lang.graph.Label;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** The last step of a plan: refuses what DOT would read as something else. */
final class PlanChecker {
    private static final Pattern INPUT_MARKERS = Pattern.compile("\\{\\s*&[^\\s,;|{}]*\\s*[,}]");

    private final ChangePlan plan;
    private final DotModel model;

    PlanChecker(ChangePlan plan) {
        this.plan = plan;
        this.model = plan.original.model;
    }

    void check() {
        for (PlannedElement planned : plan.touched()) {
            if (!planned.deleted) {
                checkFields(planned);
            }
        }
        plan.aliases.forEach((alias, node) -> checkAlias(plan.get(alias), plan.get(node)));
        checkEdges();
        checkSubgraphs();
    }

    private void checkFields(PlannedElement planned) {
        if (planned.name != null) {
            checkSpelling(planned, planned.name);
        }
        Map<String, String> before = planned.old == null ? LinkedHashMap.empty() : planned.old.values();
        planned.attributes.filter(attribute -> !before.contains(attribute)).forEach((key, value) -> {
            checkSpelling(planned, key);
            checkSpelling(planned, value);
            if (!planned.kind.isSet(key, value)) {
                throw plan.objection(
                        planned,
                        key + "=\"" + value + "\" means that " + planned + " has no " + key,
                        "delete it instead");
            } else if (planned.kind == ElementKind.NODE
                    && key.equals("label")
                    && INPUT_MARKERS.matcher(value).lookingAt()) {
                throw plan.objection(
                        planned, "the label of " + planned + " would make the file marked DOT", "start it otherwise");
            }
        });
        if (planned.id == DotElement.ROOT && !planned.attributes.get("charset").equals(before.get("charset"))) {
            throw plan.objection(planned, "a put cannot change the charset", "convert the file itself");
        }
    }

    private void checkSpelling(PlannedElement planned, String text) {
        if (!IdQuoting.canSpell(text)) {
            throw plan.objection(planned, "DOT cannot spell " + Label.text(text), IdQuoting.HINT);
        }
    }

    private void checkAlias(PlannedElement alias, PlannedElement node) {
        for (Tuple2<String, String> attribute : alias.stated) {
            if (!node.attributes.contains(attribute)) {
                throw plan.objection(
                        node,
                        "a new edge leads to " + node + ", but gives it another " + attribute._1(),
                        "give the end of the edge its name alone");
            }
        }
    }

    private void checkEdges() {
        HashSet<DotModel.Identity> seen = new HashSet<>();
        for (PlannedElement edge : plan.living(ElementKind.EDGE)) {
            DotModel.Identity identity = model.identity(
                    edge.tail,
                    edge.head,
                    edge.attributes.get(ResolvedStatement.KEY).getOrNull());
            if (identity != null
                    && (!seen.add(identity)
                            || !plan.knows(model.edgesByIdentity().getOrDefault(identity, edge.id)))) {
                throw plan.objection(
                        edge,
                        "DOT would take two edges from " + plan.get(edge.tail) + " to " + plan.get(edge.head)
                                + " for one",
                        model.strict() ? "remove the word 'strict'" : "give them different keys");
            }
            if (plan.isRestated(edge) && plan.containersOf(edge).size() > 1) {
                throw plan.objection(
                        edge, edge + " would lie in two subgraphs, of which neither holds the other", "choose one");
            }
            if (edge.old != null
                    && edge.old.statements.size() > 1
                    && !model.strict()
                    && edge.attributes.get(ResolvedStatement.KEY).isEmpty()) {
                throw plan.objection(edge, "the key of " + edge + " joins its statements", "keep the key");
            }
        }
    }

    private void checkSubgraphs() {
        if (plan.touched().stream().noneMatch(PlanChecker::changesNesting)) {
            return;
        }
        touchNamesakes();
        HashSet<Tuple2<Integer, String>> names = new HashSet<>();
        for (PlannedElement subgraph : plan.living(ElementKind.GRAPH)) {
            if (!subgraph.isSubgraph()) {
                continue;
            }
            List<Block> blocks = subgraph.old == null ? List.of() : subgraph.old.blocks;
            if (subgraph.name != null && !names.add(Tuple.of(plan.parentOf(subgraph.id), subgraph.name))) {
                throw plan.objection(
                        subgraph,
                        "two subgraphs would be named '" + subgraph.name + "'",
                        "DOT would take them for one");
            } else if (subgraph.name == null && blocks.size() > 1) {
                throw plan.objection(subgraph, "the name of " + subgraph + " joins its parts", "keep a name");
            } else if (blocks.stream().anyMatch(block -> block.outer != null && plan.isDissolved(block.outer))) {
                throw plan.objection(
                        subgraph, subgraph + " lies in an edge's end, which is deleted", "delete both, or neither");
            }
        }
    }

    /** Of the subgraphs that the edits leave alone, only one whose name another takes can be at fault. */
    private void touchNamesakes() {
        IntSet namesakes = new IntAVLTreeSet();
        for (PlannedElement subgraph : plan.living(ElementKind.GRAPH)) {
            if (subgraph.isSubgraph() && subgraph.name != null) {
                namesakes.add(plan.original.childNamed(plan.parentOf(subgraph.id), subgraph.name));
            }
        }
        namesakes.remove(DotElement.NONE);
        namesakes.forEach(plan::get);
    }

    private static boolean changesNesting(PlannedElement planned) {
        return planned.isSubgraph()
                && (planned.old == null || planned.deleted || !Objects.equals(planned.name, planned.old.name));
    }
}
