package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.Statements;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Changes edge statements: in place while they still state the right edges, else by splitting them up. */
final class EdgeStatements {
    private final Revision revision;
    private final Editor editor;
    private final Mentions mentions;

    EdgeStatements(Revision revision, Editor editor, Mentions mentions) {
        this.revision = revision;
        this.editor = editor;
        this.mentions = mentions;
    }

    /** False if the statement must be split, which has to wait until all the remaining mentions are known. */
    boolean editInPlace(Clause clause) {
        for (Clause.Hop hop : clause.hops) {
            if (isKept(hop)) {
                mentions.add(clause, nodeAt(hop, hop.tail()).id);
                mentions.add(clause, nodeAt(hop, hop.head()).id);
            }
        }
        if (clause.hops.size() == 1 && clause.groups.isEmpty() && isKept(clause.hops.get(0))) {
            Clause.Hop hop = clause.hops.get(0);
            clause.ends.forEach(end -> rename(end, nodeAt(hop, end)));
            if (revision.get(hop.edge().id).isRetargeted()) {
                mentions.disturb(mentions.graphOf(clause));
            }
            return true;
        } else if (!isIntact(clause)) {
            mentions.disturb(mentions.graphOf(clause));
            return false;
        }
        for (Clause.End end : clause.ends) {
            if (end.text() != null) {
                mentions.add(clause, end.node().id);
                rename(end, revision.get(end.node().id));
            }
        }
        return true;
    }

    /** Makes an end name a node, which may be another than before. */
    void rename(Clause.End end, Intent node) {
        Endpoint.Node text = end.text();
        if (text != null && !Objects.equals(node.name, end.node().name)) {
            editor.replaceId(text.start(), text.nameEnd(), Objects.requireNonNull(node.name));
        }
    }

    void split(Clause clause) {
        StatementStyle style = StatementStyle.of(editor.outline, clause);
        List<String> pieces = new ArrayList<>();
        int secondStart = clause.statement.endpoints().get(1).start();
        addMissedNodes(clause, end -> startOf(end) < secondStart, style, pieces);
        addChains(clause, style, pieces);
        addMissedNodes(clause, end -> startOf(end) >= secondStart, style, pieces);
        IntSet staying = new IntOpenHashSet();
        clause.groups.stream()
                .filter(group -> !revision.isDeleted(group.owner.id))
                .forEach(group -> staying.add(group.header.start()));
        if (pieces.isEmpty() && staying.isEmpty()) {
            editor.remove(clause.statement.extent());
        } else {
            new Statements(editor.text, editor.layout, editor.patch)
                    .split(clause.statement, endpoint -> staying.contains(endpoint.start()), pieces);
        }
    }

    private boolean isIntact(Clause clause) {
        boolean sharesList = clause.hops.size() == 1 || revision.changesAlike(clause);
        return clause.groups.stream()
                        .noneMatch(group -> revision.isDeleted(group.owner.id) || mentions.isDisturbed(group.owner.id))
                && clause.ends.stream().allMatch(end -> end.text() == null || stays(clause, end))
                && clause.hops.stream()
                        .allMatch(hop -> isKept(hop)
                                ? stays(clause, hop.tail())
                                        && stays(clause, hop.head())
                                        && !revision.get(hop.edge().id).isRetargeted()
                                        && (sharesList || !needsOwnList(hop))
                                : !stays(clause, hop.tail()) || !stays(clause, hop.head()));
    }

    private boolean stays(Clause clause, Clause.End end) {
        return revision.holds(end.group() == null ? mentions.graphOf(clause) : end.group().owner.id, end.node().id);
    }

    private boolean isKept(Clause.Hop hop) {
        Intent edge = revision.get(hop.edge().id);
        return !edge.deleted && !revision.isRestated(edge);
    }

    /** An edge also needs attributes if the subgraph whose defaults it took is deleted. */
    private boolean needsOwnList(Clause.Hop hop) {
        return revision.get(hop.edge().id).changesAttributes()
                || (!hop.edge().inherited.isEmpty() && hop.edge().within.exists(revision::isDeleted));
    }

    /** The node that is now at one end of a hop. A restatement, which may be turned round, is never retargeted. */
    private Intent nodeAt(Clause.Hop hop, Clause.End end) {
        Intent edge = revision.get(hop.edge().id);
        if (!edge.isRetargeted()) {
            return revision.get(end.node().id);
        }
        return revision.get(end.equals(hop.tail()) ? edge.tail : edge.head);
    }

    private void addChains(Clause clause, StatementStyle style, List<String> pieces) {
        String attributes = editor.text.substring(clause.statement.endpointsEnd(), clause.statement.end());
        List<Clause.Hop> hops = clause.hops.stream().filter(this::isKept).toList();
        int next = 0;
        while (next < hops.size()) {
            Clause.Hop hop = hops.get(next++);
            StringBuilder chain = new StringBuilder(spell(hop, hop.tail(), style));
            chain.append(style.operator()).append(spell(hop, hop.head(), style));
            while (next < hops.size() && continues(hop, hops.get(next))) {
                hop = hops.get(next++);
                chain.append(style.operator()).append(spell(hop, hop.head(), style));
            }
            pieces.add(chain + attributes);
        }
    }

    private boolean continues(Clause.Hop hop, Clause.Hop next) {
        return hop.head().equals(next.tail())
                && nodeAt(hop, hop.head()).id == nodeAt(next, next.tail()).id
                && !needsOwnList(hop)
                && !needsOwnList(next);
    }

    private String spell(Clause.Hop hop, Clause.End end, StatementStyle style) {
        Endpoint.Node text = end.text();
        String port = text == null ? "" : editor.text.substring(text.nameEnd(), text.end());
        return spellName(end, nodeAt(hop, end), style) + port;
    }

    private String spellName(Clause.End end, Intent node, StatementStyle style) {
        Endpoint.Node text = end.text();
        return text != null && Objects.equals(node.name, end.node().name)
                ? editor.text.substring(text.start(), text.nameEnd())
                : style.name(node.name);
    }

    private void addMissedNodes(Clause clause, Predicate<Clause.End> which, StatementStyle style, List<String> pieces) {
        for (Clause.End end : clause.ends) {
            if (which.test(end) && mentions.isMissed(clause, end.node())) {
                mentions.restore(clause, end.node().id);
                pieces.add(spellName(end, revision.get(end.node().id), style));
            }
        }
    }

    private static int startOf(Clause.End end) {
        return end.text() != null
                ? end.text().start()
                : Objects.requireNonNull(end.group()).header.start();
    }
}
