package dev.uncal.lang.testing;

import static dev.uncal.lang.testing.DirectUnql.label;
import static dev.uncal.lang.testing.PlainValues.edge;
import static dev.uncal.lang.testing.PlainValues.union;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.testing.DirectUnql.Place;
import dev.uncal.lang.testing.DirectUnql.Scope;
import dev.uncal.lang.testing.PlainNode.Edge;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.HashMap;
import java.util.Map;

/** The updates of {@link DirectUnql}: a copy of the source, edge by edge, that carries what is left of the path. */
final class DirectUpdate {
    private final Template.Update update;
    private final Scope scope;
    private final Map<Place, PlainNode> copies = new HashMap<>();

    DirectUpdate(Template.Update update, Scope outer) {
        this.update = update;
        scope = new Scope(outer.values(), update.site().joined().toSet(), outer.sfuns());
    }

    PlainNode of(PlainNode source) {
        Place root = new Place(source, PathRest.of(update.path()));
        return update.verb() == Template.Verb.EXTEND ? extended(copy(root), ways(root, scope)) : copy(root);
    }

    private PlainNode copy(Place place) {
        if (!copies.containsKey(place)) {
            PlainNode result = new PlainNode();
            copies.put(place, result);
            for (Edge edge : place.node().labelledEdges()) {
                addTo(result, label(edge), new Place(edge.target(), place.rest().after(edge, place.node())));
            }
        }
        return copies.get(place);
    }

    private void addTo(PlainNode result, Label label, Place below) {
        List<Scope> ways = update.site()
                .label()
                .fold(() -> List.of(scope), variable -> scope.bind(variable.name(), Either.left(label)))
                .flatMap(labelled -> ways(below, labelled));
        boolean extend = update.verb() == Template.Verb.EXTEND;
        boolean wholeEdge = update.site().wholeEdge() || update.verb() == Template.Verb.REMOVE;
        if (ways.isEmpty() || (wholeEdge && extend)) {
            result.edges.add(edge(label, copy(below)));
        }
        if (ways.nonEmpty() && wholeEdge) {
            result.join(content(ways));
        } else if (ways.nonEmpty()) {
            result.edges.add(edge(label, extend ? extended(copy(below), ways) : content(ways)));
        }
    }

    private List<Scope> ways(Place place, Scope around) {
        return place.rest().matches()
                ? DirectUnql.bindings(update.where(), around.with(update.match().name(), Either.right(place.node())))
                : List.empty();
    }

    private PlainNode extended(PlainNode copy, List<Scope> ways) {
        return ways.isEmpty() ? copy : union(List.of(copy, content(ways)));
    }

    private PlainNode content(List<Scope> ways) {
        return DirectUnql.unionOver(ways, update.content());
    }
}
