package dev.uncal.runtime.internal.insert.derive;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.model.DraftObject;
import dev.uncal.runtime.internal.model.Referents;
import dev.uncal.runtime.internal.solve.LabelTerm;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Ties a derivation to the source object behind an object of the view, so that a reference to it makes no copy. */
public record KnownObjects(Referents referents, Draft draft) {
    /** The ways in which a place could give a wanted node by being built from that node's object, innermost first. */
    List<Derivation> tie(SupposedNode place, int node, Derivation now) {
        List<DraftObject> objects = referents.of(node, draft);
        if (objects.nonEmpty() && referents.isBody(node)) {
            List<DerivedNode> spots =
                    spotsAround(place).flatMap(spot -> withAncestors(spot, now)).distinct();
            return objects.flatMap(object -> spots.flatMap(spot -> tie(now.resolve(spot), object, now)))
                    .map(Derivation::sharingLastRow);
        }
        return place instanceof SupposedNode.Data slot
                ? objects.flatMap(object -> now.link(slot.spot(), new DerivedNode.Old(object.handle())))
                : List.empty();
    }

    /** The old edges that lead from the root to each object that a derivation is tied to. */
    public static List<Integer> waysIn(Derivation derivation, ModelObjects objects, Graph source) {
        List<Integer> edges = List.empty();
        for (DerivedNode spot : derivation.shapes().links().values()) {
            int object = spot instanceof DerivedNode.Old old ? objects.objectOf(old.node()) : ModelObjects.NONE;
            while (object != ModelObjects.NONE) {
                edges = edges.prepend(objects.entryOf(object));
                object = objects.objectOf(source.source(edges.head()));
            }
        }
        return edges;
    }

    private List<Derivation> tie(DerivedNode spot, DraftObject object, Derivation now) {
        if (!(spot instanceof DerivedNode.Below body)) {
            return spot.equals(new DerivedNode.Old(object.body())) ? List.of(now) : List.empty();
        }
        DerivedNode above = now.demands().get(body.demand()).from();
        boolean isRoot = above.equals(new DerivedNode.Old(draft.graph().root().get()));
        return now.facts()
                .spell(new LabelTerm.Unknown(body.demand()), object.type())
                .map(now::knowing)
                .flatMap(known -> isRoot ? Option.some(known) : known.link(above, new DerivedNode.Old(object.handle())))
                .flatMap(known -> known.link(body, new DerivedNode.Old(object.body())));
    }

    /** A path binds only its last edge, so the object may be further up. */
    private static List<DerivedNode> withAncestors(DerivedNode spot, Derivation now) {
        return spot instanceof DerivedNode.Below below
                ? withAncestors(now.demands().get(below.demand()).from(), now).prepend(spot)
                : List.of(spot);
    }

    /** The source nodes that the program has in hand at a place. */
    private List<DerivedNode> spotsAround(SupposedNode place) {
        if (place instanceof SupposedNode.Data data) {
            return List.of(data.spot());
        } else if (place instanceof SupposedNode.Hub hub) {
            return spotsAround(hub.subject()).appendAll(spotsAround(hub.bindings()));
        } else if (place instanceof SupposedNode.Copied copied) {
            return spotsAround(copied.subject());
        }
        return place instanceof SupposedNode.Pending pending ? spotsAround(pending.bindings()) : List.empty();
    }

    private List<DerivedNode> spotsAround(SupposedBindings innermost) {
        List<DerivedNode> spots = List.empty();
        for (SupposedBindings at = innermost; at instanceof SupposedBindings.Supposed supposed; at = supposed.outer()) {
            if (supposed.edge().target() instanceof SupposedNode.Data data) {
                spots = spots.prepend(data.spot());
            }
        }
        return spots.reverse();
    }
}
