package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.change.PlannedElement;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.DotEditor;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Changes edge statements: in place while they still state the right edges, else by splitting them up. */
final class EdgeStatements {
    private final ChangePlan plan;
    private final ModelEditor editor;
    private final NodeMentions mentions;

    EdgeStatements(ChangePlan plan, ModelEditor editor, NodeMentions mentions) {
        this.plan = plan;
        this.editor = editor;
        this.mentions = mentions;
    }

    /** False if the statement must be split, which has to wait until all the remaining mentions are known. */
    boolean editInPlace(ResolvedStatement resolved) {
        for (ResolvedStatement.Hop hop : resolved.hops) {
            if (isKept(hop)) {
                mentions.add(resolved, nodeAt(hop, hop.tail()).id);
                mentions.add(resolved, nodeAt(hop, hop.head()).id);
            }
        }
        if (resolved.hops.size() == 1 && resolved.groups.isEmpty() && isKept(resolved.hops.get(0))) {
            ResolvedStatement.Hop hop = resolved.hops.get(0);
            resolved.ends.forEach(end -> rename(end, nodeAt(hop, end)));
            if (plan.get(hop.edge().id).isRetargeted()) {
                mentions.disturb(mentions.graphOf(resolved));
            }
            return true;
        } else if (!isIntact(resolved)) {
            mentions.disturb(mentions.graphOf(resolved));
            return false;
        }
        for (ResolvedStatement.End end : resolved.ends) {
            if (end.text() != null) {
                mentions.add(resolved, end.node().id);
                rename(end, plan.get(end.node().id));
            }
        }
        return true;
    }

    /** Makes an end name a node, which may be another than before. */
    void rename(ResolvedStatement.End end, PlannedElement node) {
        Endpoint.Node text = end.text();
        if (text != null && !Objects.equals(node.name, end.node().name)) {
            editor.replaceId(text.start(), text.nameEnd(), Objects.requireNonNull(node.name));
        }
    }

    void split(ResolvedStatement resolved) {
        StatementStyle style = editor.styleOf(resolved);
        List<String> pieces = new ArrayList<>();
        int secondStart = resolved.statement.endpoints().get(1).start();
        addMissedNodes(resolved, end -> startOf(end) < secondStart, style, pieces);
        addChains(resolved, style, pieces);
        addMissedNodes(resolved, end -> startOf(end) >= secondStart, style, pieces);
        IntSet staying = new IntOpenHashSet();
        resolved.groups.stream()
                .filter(group -> !plan.isDeleted(group.owner.id))
                .forEach(group -> staying.add(group.header.start()));
        if (pieces.isEmpty() && staying.isEmpty()) {
            editor.remove(resolved.statement.extent());
        } else {
            editor.split(resolved.statement, endpoint -> staying.contains(endpoint.start()), pieces);
        }
    }

    private boolean isIntact(ResolvedStatement resolved) {
        boolean sharesList = resolved.hops.size() == 1 || plan.changesAlike(resolved);
        return resolved.groups.stream()
                        .noneMatch(group -> plan.isDeleted(group.owner.id) || mentions.isDisturbed(group.owner.id))
                && resolved.ends.stream().allMatch(end -> end.text() == null || stays(resolved, end))
                && resolved.hops.stream()
                        .allMatch(hop -> isKept(hop)
                                ? stays(resolved, hop.tail())
                                        && stays(resolved, hop.head())
                                        && !plan.get(hop.edge().id).isRetargeted()
                                        && (sharesList || !needsOwnList(hop))
                                : !stays(resolved, hop.tail()) || !stays(resolved, hop.head()));
    }

    private boolean stays(ResolvedStatement resolved, ResolvedStatement.End end) {
        return plan.holds(end.group() == null ? mentions.graphOf(resolved) : end.group().owner.id, end.node().id);
    }

    private boolean isKept(ResolvedStatement.Hop hop) {
        PlannedElement edge = plan.get(hop.edge().id);
        return !edge.deleted && !plan.isRestated(edge);
    }

    /** An edge also needs attributes if the subgraph whose defaults it took is deleted. */
    private boolean needsOwnList(ResolvedStatement.Hop hop) {
        return plan.get(hop.edge().id).changesAttributes()
                || (!hop.edge().inherited.isEmpty() && hop.edge().within.exists(plan::isDeleted));
    }

    /** The node that is now at one end of a hop. A restatement, which may be turned round, is never retargeted. */
    private PlannedElement nodeAt(ResolvedStatement.Hop hop, ResolvedStatement.End end) {
        PlannedElement edge = plan.get(hop.edge().id);
        if (!edge.isRetargeted()) {
            return plan.get(end.node().id);
        }
        return plan.get(end.equals(hop.tail()) ? edge.tail : edge.head);
    }

    private void addChains(ResolvedStatement resolved, StatementStyle style, List<String> pieces) {
        String attributes = editor.text.substring(resolved.statement.endpointsEnd(), resolved.statement.end());
        List<ResolvedStatement.Hop> hops =
                resolved.hops.stream().filter(this::isKept).toList();
        for (List<ResolvedStatement.Hop> run : DotEditor.chains(hops, this::continues)) {
            StringBuilder chain = new StringBuilder(spell(run.get(0), run.get(0).tail(), style));
            run.forEach(hop -> chain.append(style.operator()).append(spell(hop, hop.head(), style)));
            pieces.add(chain + attributes);
        }
    }

    private boolean continues(ResolvedStatement.Hop hop, ResolvedStatement.Hop next) {
        return hop.head().equals(next.tail())
                && nodeAt(hop, hop.head()).id == nodeAt(next, next.tail()).id
                && !needsOwnList(hop)
                && !needsOwnList(next);
    }

    private String spell(ResolvedStatement.Hop hop, ResolvedStatement.End end, StatementStyle style) {
        Endpoint.Node text = end.text();
        String port = text == null ? "" : editor.text.substring(text.nameEnd(), text.end());
        return spellName(end, nodeAt(hop, end), style) + port;
    }

    private String spellName(ResolvedStatement.End end, PlannedElement node, StatementStyle style) {
        Endpoint.Node text = end.text();
        return text != null && Objects.equals(node.name, end.node().name)
                ? editor.text.substring(text.start(), text.nameEnd())
                : style.name(node.name);
    }

    private void addMissedNodes(
            ResolvedStatement resolved,
            Predicate<ResolvedStatement.End> which,
            StatementStyle style,
            List<String> pieces) {
        for (ResolvedStatement.End end : resolved.ends) {
            if (which.test(end) && mentions.isMissed(resolved, end.node())) {
                mentions.restore(resolved, end.node().id);
                pieces.add(spellName(end, plan.get(end.node().id), style));
            }
        }
    }

    private static int startOf(ResolvedStatement.End end) {
        return end.text() != null
                ? end.text().start()
                : Objects.requireNonNull(end.group()).header.start();
    }
}
