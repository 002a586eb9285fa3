package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.model.DraftObject;
import dev.uncal.runtime.internal.model.Referents;
import dev.uncal.runtime.internal.solve.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Ties a derivation to the source object behind an object of the view, so that a reference to it makes no copy. */
record KnownObjects(Referents referents, Draft draft) {
    /** The ways in which a place could give a wanted node by being built from that node's object, innermost first. */
    List<Derivation> tie(Place place, int node, Derivation now) {
        List<DraftObject> objects = referents.of(node, draft);
        if (objects.nonEmpty() && referents.isBody(node)) {
            List<Spot> spots =
                    spotsAround(place).flatMap(spot -> withAncestors(spot, now)).distinct();
            return objects.flatMap(object -> spots.flatMap(spot -> tie(now.resolve(spot), object, now)))
                    .map(Derivation::sharingLastRow);
        }
        return place instanceof Place.Data slot
                ? objects.flatMap(object -> now.link(slot.spot(), new Spot.Old(object.handle())))
                : List.empty();
    }

    /** The old edges that lead from the root to each object that a derivation is tied to. */
    static List<Integer> waysIn(Derivation derivation, ModelObjects objects, Graph source) {
        List<Integer> edges = List.empty();
        for (Spot spot : derivation.shapes().links().values()) {
            int object = spot instanceof Spot.Old old ? objects.objectOf(old.node()) : ModelObjects.NONE;
            while (object != ModelObjects.NONE) {
                edges = edges.prepend(objects.entryOf(object));
                object = objects.objectOf(source.source(edges.head()));
            }
        }
        return edges;
    }

    private List<Derivation> tie(Spot spot, DraftObject object, Derivation now) {
        if (!(spot instanceof Spot.Below body)) {
            return spot.equals(new Spot.Old(object.body())) ? List.of(now) : List.empty();
        }
        Spot above = now.demands().get(body.demand()).from();
        boolean isRoot = above.equals(new Spot.Old(draft.graph().root().get()));
        return now.facts()
                .spell(new Term.Unknown(body.demand()), object.type())
                .map(now::knowing)
                .flatMap(known -> isRoot ? Option.some(known) : known.link(above, new Spot.Old(object.handle())))
                .flatMap(known -> known.link(body, new Spot.Old(object.body())));
    }

    /** A path binds only its last edge, so the object may be further up. */
    private static List<Spot> withAncestors(Spot spot, Derivation now) {
        return spot instanceof Spot.Below below
                ? withAncestors(now.demands().get(below.demand()).from(), now).prepend(spot)
                : List.of(spot);
    }

    /** The source nodes that the program has in hand at a place. */
    private List<Spot> spotsAround(Place place) {
        if (place instanceof Place.Data data) {
            return List.of(data.spot());
        } else if (place instanceof Place.Hub hub) {
            return spotsAround(hub.subject()).appendAll(spotsAround(hub.bindings()));
        } else if (place instanceof Place.Copied copied) {
            return spotsAround(copied.subject());
        }
        return place instanceof Place.Pending pending ? spotsAround(pending.bindings()) : List.empty();
    }

    private List<Spot> spotsAround(Bindings innermost) {
        List<Spot> spots = List.empty();
        for (Bindings at = innermost; at instanceof Bindings.Supposed supposed; at = supposed.outer()) {
            if (supposed.edge().target() instanceof Place.Data data) {
                spots = spots.prepend(data.spot());
            }
        }
        return spots.reverse();
    }
}
