package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.runtime.internal.Budget;
import dev.uncal.runtime.internal.Evaluation;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Derives wanted edges: a template's edge asks for a binding, a binding for a source edge, and a condition fixes its
 * label. The search is led by the goal and never reads the source, so its cost does not depend on the source's size.
 */
final class Abduction {

    private final Places places;
    private final Wanted wanted;
    private final Exits exits;

    private Abduction(Places places, Wanted wanted, int detours) {
        this.places = places;
        this.wanted = wanted;
        exits = new Exits(places, detours);
    }

    /** The derivations that take exactly this many detours. */
    static List<Derivation> derive(Evaluation today, Wanted wanted, Edit.Insert edit, int detours) {
        Places places = new Places(today);
        Place parent = places.of(today.runNode(edit.source()));
        long budget =
                Budget.DERIVATION_STEPS + (long) Budget.DERIVATION_STEPS_PER_EDGE * wanted.newEdgesBelow(edit.target());
        return new Abduction(places, wanted, detours)
                .derive(parent, edit.source(), edit.label(), edit.target(), true)
                .solve(found -> found.detours() == detours, Budget.DERIVATIONS, budget);
    }

    private Goal derive(Place place, int parent, Label label, int target, boolean isInserted) {
        return Goal.given(before -> exits.anyArc(place, arc -> {
            int first = before.demands().size();
            Goal labelled = Goal.learn(now -> {
                Derivation.Row row = new Derivation.Row(
                        parent, arc.maker(), first, now.demands().size(), isInserted);
                return now.facts()
                        .spell(arc.label(), label)
                        .map(facts -> now.knowing(facts).withRow(row));
            });
            return Goal.all(labelled, match(arc.target(), target));
        }));
    }

    /** Makes a place give a wanted node. If something gives that node already, it had best be the same thing. */
    private Goal match(Place place, int node) {
        return Goal.given(now -> {
            Option<Place> known = wanted.runNode(node)
                    .map(places::of)
                    .orElse(() -> now.shapes().matched().get(node));
            Option<Derivation> same = known.flatMap(other -> identify(place, other, now));
            if (same.isDefined()) {
                return Goal.note(before -> same.get());
            }
            return Goal.all(Goal.note(before -> before.withMatch(node, place)), matchEdges(place, node));
        });
    }

    private Goal matchEdges(Place place, int node) {
        if (place instanceof Place.Data data) {
            return Goal.note(now -> now.withContent(data.spot(), node));
        }
        Graph graph = wanted.graph();
        return Goal.all(List.range(graph.firstEdge(node), graph.endEdge(node))
                .map(edge -> derive(place, node, graph.label(edge), graph.target(edge), false)));
    }

    private Option<Derivation> identify(Place left, Place right, Derivation now) {
        if (left instanceof Place.Data a && right instanceof Place.Data b) {
            return now.link(a.spot(), b.spot());
        } else if (left instanceof Place.Hub a
                && right instanceof Place.Hub b
                && a.state().equals(b.state())) {
            return identify(a.subject(), b.subject(), now);
        } else if (left instanceof Place.Copied a
                && right instanceof Place.Copied b
                && a.copy().id() == b.copy().id()) {
            return identify(a.subject(), b.subject(), now);
        } else if (left instanceof Place.Pending a
                && right instanceof Place.Pending b
                && a.code().id() == b.code().id()) {
            return identify(a.bindings(), b.bindings(), now);
        }
        return Option.when(left instanceof Place.Foreign && left.equals(right), now);
    }

    /** The same code gives the same graph below edges with the same target, unless it reads their labels. */
    private Option<Derivation> identify(Bindings left, Bindings right, Derivation now) {
        if (TreeMapper.same(left, right) || (left instanceof Bindings.Actual && left.equals(right))) {
            return Option.some(now);
        }
        return identify(places.edge(left).target(), places.edge(right).target(), now);
    }
}
