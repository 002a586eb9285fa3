package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.runtime.internal.ViewChange;
import dev.uncal.runtime.internal.diff.Pairing;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Finds the edits, which the user made to a base, in today's view. */
final class Locator {
    private Locator() {}

    static Seq<Request> locate(ViewChange change, Graph today) {
        if (!Bisimulation.equivalent(change.base(), today)) {
            throw new Refused(Diagnostic.of("cannot put: the source has changed since this view was taken")
                    .withHint("get a fresh view, and make the edits there"));
        }
        Pairing pairing = Pairing.of(change.base(), today);
        Int2ObjectMap<IntSet> partners = new Int2ObjectOpenHashMap<>();
        for (Edit edit : change.edits()) {
            if (edit instanceof Edit.Rename rename) {
                partners.put(rename.edge(), new IntLinkedOpenHashSet());
            }
        }
        for (int edge = 0; edge < pairing.unfolded().edgeCount(); edge++) {
            IntSet found = partners.get(pairing.leftEdge(edge));
            if (found != null && pairing.rightEdge(edge) != Pairing.NONE) {
                found.add(pairing.rightEdge(edge));
            }
        }
        Paths paths = new Paths(change.base());
        return change.edits().flatMap(edit -> {
            Request asMade = new Request(
                    edit, Lazy.of(() -> wording(edit, paths)), change.places().apply(edit));
            if (!(edit instanceof Edit.Rename rename)) {
                throw new Refused(asMade.cannot("only labels can be changed so far"));
            }
            if (partners.get(rename.edge()).isEmpty()) {
                throw new Refused(asMade.cannot("the edge is no longer in the view"));
            }
            return List.ofAll(partners.get(rename.edge()))
                    .map(edge -> new Request(new Edit.Rename(edge, rename.label()), asMade.wording(), asMade.place()));
        });
    }

    private static String wording(Edit edit, Paths paths) {
        if (edit instanceof Edit.Rename rename) {
            return "rename " + paths.ofEdge(rename.edge()) + " to " + rename.label();
        } else if (edit instanceof Edit.Delete delete) {
            return "delete " + paths.ofEdge(delete.edge());
        }
        Edit.Insert insert = (Edit.Insert) edit;
        return "insert " + insert.label() + " at " + paths.ofNode(insert.source());
    }
}
