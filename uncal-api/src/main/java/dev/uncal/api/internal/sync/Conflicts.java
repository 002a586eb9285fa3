package dev.uncal.api.internal.sync;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Supplier;

/** The places where the two sides want different things, each with both lines. Each method gives the side that wins. */
final class Conflicts {
    private final Sides<SideView> views;
    private final Option<Hand> preferred;
    private final ArrayList<Supplier<Diagnostic>> found = new ArrayList<>();

    Conflicts(Sides<SideView> views, Option<Hand> preferred) {
        this.views = views;
        this.preferred = preferred;
    }

    Seq<Diagnostic> all() {
        return Vector.ofAll(found).toStream().map(Supplier::get);
    }

    Hand ofValues(Twin edges) {
        return add(() -> between(
                edges,
                views.left().pathAbove(edges.left()) + " is " + views.left().describe(edges.left()) + " here",
                "and " + views.right().describe(edges.right()) + " here"));
    }

    Hand ofOrder(Twin edges) {
        return add(() -> between(
                edges,
                "the order in " + views.left().pathAbove(edges.left()) + " differs: "
                        + views.left().describe(edges.left()) + " comes here",
                "and " + views.right().describe(edges.right()) + " comes here"));
    }

    Hand ofRenaming(Twin edges, Hand renamer, Replacement renaming) {
        SideView other = views.of(renamer.other());
        return add(() -> Diagnostic.at(
                        views.of(renamer).placeOf(edges.of(renamer)),
                        "conflict: " + renaming.newName() + " stands in the place of " + renaming.oldName())
                .withNote(other.placeOf(edges.of(renamer.other())), "and that record was edited in " + other.name())
                .withHint("if it is the same record under a new name, use --on-replace same"));
    }

    /** One side has edited or moved an edge. The other lacks it, at about that position of that node. */
    Hand ofLoss(Hand keeper, int edge, String deed, int node, int position) {
        SideView kept = views.of(keeper);
        SideView other = views.of(keeper.other());
        return add(() -> Diagnostic.at(kept.placeOf(edge), "conflict: " + kept.describe(edge) + " was " + deed)
                .withNote(other.placeNear(node, position), "but " + other.name() + " no longer has it here"));
    }

    private Diagnostic between(Twin edges, String left, String right) {
        return Diagnostic.at(views.left().placeOf(edges.left()), "conflict: " + left)
                .withNote(views.right().placeOf(edges.right()), right);
    }

    /** Without a preference the merge goes on only to find the other conflicts. */
    private Hand add(Supplier<Diagnostic> conflict) {
        found.add(conflict);
        return preferred.getOrElse(Hand.LEFT);
    }
}
