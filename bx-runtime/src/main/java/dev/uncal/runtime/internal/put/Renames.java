package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.provenance.Origin;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;

/** The new labels of source edges, each with the request that asked for it. */
final class Renames {
    private record Wish(Label label, Request request) {}

    private final Evaluation today;
    private final Int2ObjectMap<Wish> wishes = new Int2ObjectAVLTreeMap<>();

    Renames(Evaluation today) {
        this.today = today;
    }

    void add(Request request, Edit.Rename rename) {
        assign(today.originOf(rename.edge()), new Wish(rename.label(), request));
    }

    boolean changes(int sourceEdge) {
        return wishes.containsKey(sourceEdge);
    }

    Label labelOf(int sourceEdge) {
        Wish wish = wishes.get(sourceEdge);
        return wish == null ? today.source().graph().label(sourceEdge) : wish.label();
    }

    Request requestFor(int sourceEdge) {
        return wishes.get(sourceEdge).request();
    }

    Seq<Edit> edits() {
        return Vector.ofAll(wishes.keySet()).map(edge -> new Edit.Rename(edge, labelOf(edge)));
    }

    private void assign(Origin origin, Wish wish) {
        if (origin instanceof Origin.Copied copied) {
            Wish earlier = wishes.putIfAbsent(copied.edge(), wish);
            if (earlier != null && !earlier.label().equals(wish.label())) {
                throw new Refused(wish.request()
                        .cannot("another copy of the same source edge was renamed to " + earlier.label())
                        .withNote(
                                earlier.request().place(),
                                "the other edit is to "
                                        + earlier.request().wording().get())
                        .withNote(today.source().placeOf(copied.edge()), "both show this source edge")
                        .withHint("give both copies the same label, or edit only one of them"));
            }
        } else if (origin instanceof Origin.Merged merged) {
            merged.members().forEach(member -> assign(member, wish));
        } else {
            throw new Refused(notCopied(origin, wish.request()));
        }
    }

    private static Diagnostic notCopied(Origin origin, Request request) {
        if (origin instanceof Origin.Constant constant) {
            return request.cannot("the label is a constant of the program")
                    .withNote(constant.span(), "it is written here")
                    .withHint("change the program instead");
        } else if (origin instanceof Origin.Foreign foreign) {
            return request.cannot("the label comes from " + foreign.document().file() + ", which is read-only")
                    .withNote(foreign.document().span(), "it is read here")
                    .withHint("edit that file itself");
        }
        Span place = origin instanceof Origin.Computed computed ? computed.span() : ((Origin.Converted) origin).span();
        return request.cannot("the label is computed, and only copied labels can be changed so far")
                .withNote(place, "it is computed here");
    }
}
