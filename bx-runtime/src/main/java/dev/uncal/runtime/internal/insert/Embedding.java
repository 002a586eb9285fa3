package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.runtime.internal.draft.Conventions;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.Subgraph;
import dev.uncal.runtime.internal.solve.Facts;
import dev.uncal.runtime.internal.solve.Term;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Predicate;

/**
 * Meets a derivation's demands one by one: with an edge that is there, with a new edge to a node that is there, or with
 * a new edge to a new node. It is a beam search, and so takes time linear in the number of demands.
 */
final class Embedding {
    private static final int WIDEST_BEAM = 24;

    /** The beam narrows for a large insertion, so that all its steps stay near this number. */
    private static final int STEPS = 2_000;

    private final Demands demands;
    private final Setting setting;
    private final Reusables reusables;

    Embedding(Demands demands, Setting setting) {
        this.demands = demands;
        this.setting = setting;
        reusables = new Reusables(demands, setting);
    }

    List<Insertion> into(Draft draft, Rank start, Predicate<Rank> worthPursuing) {
        if (!demands.oldContents()
                .forAll(content -> fits(new Subgraph(draft, ((Spot.Old) content._1()).node()), content._2()))) {
            return List.empty();
        }
        int width = Math.max(2, Math.min(WIDEST_BEAM, STEPS / (demands.count() + 1)));
        List<Partial> beam = withRows(new Partial(
                        draft, demands.derivation.facts(), Vector.empty(), List.empty(), HashSet.empty(), start))
                .toList();
        for (int demand = 0; demand < demands.count(); demand++) {
            List<Partial> ranked = beam.flatMap(this::step)
                    .filter(partial -> worthPursuing.test(partial.rank()))
                    .flatMap(this::withRows)
                    .sortBy(Partial::rank);
            // Reuse looks cheap until a later demand fails on it, so the one that has reused least is always kept.
            Option<Partial> safest =
                    ranked.drop(width).maxBy(partial -> partial.draft().nodeCount());
            beam = ranked.take(width).appendAll(safest);
        }
        Completion completion = new Completion(demands, setting);
        return beam.flatMap(completion::finish).map(found -> withoutPenaltyIfFree(found, draft));
    }

    /** An edge that earlier insertions give already needs nothing new, so there is no new edge to prefer. */
    private static Insertion withoutPenaltyIfFree(Insertion found, Draft before) {
        return found.draft().edgeCount() == before.edgeCount()
                ? new Insertion(found.draft(), Rank.BEST, found.invented())
                : found;
    }

    private List<Partial> step(Partial partial) {
        int demand = partial.edges().size();
        int from = partial.node(demands.from(demand));
        List<Partial> reused = reusables.edges(partial, from).flatMap(edge -> reuse(partial, from, edge));
        if (partial.frozen().contains(from)) {
            return reused;
        }
        List<Partial> pointing = demands.link(demand)
                .map(spot -> List.of(partial.node(spot)))
                .getOrElse(() -> reusables.targets(partial, from))
                .flatMap(target -> arrive(add(partial, from, target), false));
        return demands.link(demand).isDefined()
                ? reused.appendAll(pointing)
                : reused.appendAll(pointing)
                        .append(fill(add(partial, from, partial.draft().nodeCount())));
    }

    private List<Partial> reuse(Partial partial, int from, int edge) {
        int demand = partial.edges().size();
        Draft draft = partial.draft();
        if (demands.link(demand).exists(spot -> partial.node(spot) != draft.target(edge))) {
            return List.empty();
        }
        // An edge that is itself waiting for its label gives its unknown instead.
        Term label = partial.unlabelled()
                .find(other -> partial.edges().get(other) == edge)
                .<Term>map(Term.Unknown::new)
                .getOrElse(() -> new Term.Known(draft.label(edge)));
        boolean stranger = !draft.isNewEdge(edge) && setting.neighbours().isStranger(edge);
        Rank cost = Rank.reuse(
                demands.isBoundBy(demand, setting.onDelete()),
                stranger,
                partial.rank().newEdges() == 0);
        return partial.facts()
                .require(new Facts.Constraint(new Term.Unknown(demand), label, Relation.EQUAL::holds, true))
                .flatMap(facts ->
                        arrive(partial.meet(edge, facts, cost), partial.frozen().contains(from)));
    }

    private Partial add(Partial partial, int from, int target) {
        int demand = partial.edges().size();
        Option<Label> known = partial.labelOf(demand);
        Label label = known.getOrElse(Label.NULL);
        Draft draft = partial.draft();
        boolean secondUse = (known.isDefined() || demands.below(demand).isEmpty()) && isSecondUse(draft, from, label);
        Partial met = partial.growing(
                        draft.insert(from, label, target, setting.neighbours().placeAt(from, label)))
                .meet(draft.edgeCount(), partial.facts(), secondUse ? Rank.secondUse(demand) : Rank.BEST);
        return known.isDefined() ? met : met.awaitingLabel(demand);
    }

    private boolean isSecondUse(Draft draft, int from, Label label) {
        Conventions conventions = setting.conventions();
        if (conventions.repeats(label)) {
            return false;
        }
        return (!draft.isNewNode(from) && conventions.has(from, label))
                || draft.addedAt(from)
                        .exists(edge -> Labels.isValue(label)
                                ? Labels.isValue(draft.label(edge))
                                : label.equals(draft.label(edge)));
    }

    /** The last demand has led to a node that was there: it must be what the view and its twins say. */
    private Option<Partial> arrive(Partial partial, boolean frozen) {
        Spot spot = demands.derivation.resolve(new Spot.Below(partial.edges().size() - 1));
        int node = partial.node(spot);
        Subgraph found = new Subgraph(partial.draft(), node);
        Option<Integer> content = demands.content(spot);
        if (content.isDefined()
                && partial.isBlank(node)
                && !frozen
                && !partial.frozen().contains(node)) {
            return Option.some(fill(partial));
        }
        boolean fits = content.forAll(wanted -> fits(found, wanted))
                && (partial.isBlank(node)
                        || partial.likeness(demands.family(spot)).forAll(found::resembles));
        return Option.when(fits, () -> frozen || content.isDefined() ? partial.freezing(node) : partial);
    }

    /** The last demand has led to an empty new node: it gets what the view shows of it. */
    private Partial fill(Partial partial) {
        Spot spot = demands.derivation.resolve(new Spot.Below(partial.edges().size() - 1));
        int node = partial.node(spot);
        return demands.content(spot).fold(() -> partial, wanted -> {
            Subgraph content = Subgraph.of(setting.wanted().graph(), wanted);
            return partial.growing(Grafts.copy(content, partial.draft(), node, setting.wanted()::sourceNode))
                    .freezing(node);
        });
    }

    private boolean fits(Subgraph found, int wanted) {
        return setting.wanted().sourceNode(wanted).contains(found.node())
                || found.resembles(Subgraph.of(setting.wanted().graph(), wanted));
    }

    /** Each wanted edge must be a derivation of its own, and the inserted one must not be in the view already. */
    private Option<Partial> withRows(Partial partial) {
        Draft draft = partial.draft();
        for (Derivation.Row row : demands.rowsAfter(partial.edges().size())) {
            List<Integer> edges =
                    partial.edges().slice(row.firstDemand(), row.endDemand()).toList();
            List<Integer> derivation = edges.prepend(row.maker()).prepend(row.parent());
            if ((row.isInserted() && !edges.exists(draft::isNewEdge))
                    || (!edges.isEmpty() && draft.shown().contains(derivation))) {
                return Option.none();
            }
            draft = draft.show(derivation);
        }
        return Option.some(partial.growing(draft));
    }
}
