package dev.uncal.formats.internal.refs;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;

/**
 * Turns edits of a {@link FollowedGraph} graph into edits of the document as it is written. An edge to a node that has a place
 * already becomes a new reference, and old references are rewritten where their targets move.
 */
final class RefLowering {
    private final FollowedGraph joined;
    private final Parts parts;
    private final NodePlacement placement;
    private final Delta index;
    private final PointerFinder locator;
    private final ArrayList<Edit> added = new ArrayList<>();

    RefLowering(FollowedGraph joined, Seq<Edit> edits) {
        this.joined = joined;
        this.parts = joined.parts();
        this.placement = new NodePlacement(joined, edits);
        this.index = new Delta(parts.own().graph(), placement.edits());
        this.locator = new PointerFinder(parts.own(), index);
    }

    /** An edit that the document implies, as an edit of the graph; nothing if it only spells a reference. */
    Option<Edit> raise(Edit edit) {
        if (edit instanceof Edit.Insert insert) {
            Edit raised =
                    new Edit.Insert(insert.source(), insert.label(), placement.up(insert.target()), insert.after());
            return Option.when(!joined.isHidden(insert.source()), raised);
        }
        return Option.when(
                !(edit instanceof Edit.Rename rename
                        && joined.isHidden(joined.graph().source(rename.edge()))),
                edit);
    }

    /** The edits must have passed {@link RefObjections}. */
    Either<Diagnostic, Seq<Edit>> lower() {
        Option<Diagnostic> problem =
                Iterator.ofAll(disturbed()).flatMap(this::repoint).headOption().orElse(this::fillStandIns);
        return problem.fold(() -> Either.right(placement.edits().appendAll(added)), Either::left);
    }

    private Iterable<Reference> disturbed() {
        Int2ObjectMap<Reference> found = new Int2ObjectLinkedOpenHashMap<>();
        for (int node : index.touched()) {
            if (index.isOld(node)) {
                joined.through(~node).forEach(each -> found.put(each.holder(), each));
            }
            for (int edge : index.changedAt(node)) {
                joined.through(edge).forEach(each -> found.put(each.holder(), each));
            }
        }
        return found.values();
    }

    private Option<Diagnostic> repoint(Reference reference) {
        boolean isOwn = parts.isOwnNode(reference.holder());
        if (isOwn
                && (index.isDeleted(reference.member())
                        || locator.stepsTo(reference.holder()).isEmpty())) {
            return Option.none();
        }
        Option<Span> place = parts.placeOf(reference.value());
        RefAddress was = RefAddress.of(parts.label(reference.value())).get();
        Option<RefAddress> now =
                addressOf(reference.target()).orElse(() -> addressOf(joined.standsFor(reference.target())));
        if (now.isEmpty()) {
            return Option.some(Diagnostic.at(place, "this $ref would lead nowhere, since the edit removes its target")
                    .withHint("remove what refers to it in the same edit"));
        } else if (now.get().file().isEmpty() && now.get().steps().equals(was.steps())) {
            return Option.none();
        } else if (!isOwn) {
            return Option.some(
                    Diagnostic.at(place, "this $ref would have to change, but only the source itself is written"));
        }
        added.add(new Edit.Rename(reference.value(), now.get().label()));
        return Option.none();
    }

    private Option<Diagnostic> fillStandIns() {
        int next = placement.nodeCount();
        for (int standIn : placement.standIns().keySet()) {
            int node = placement.standIns().get(standIn);
            if (locator.stepsTo(standIn).isEmpty()) {
                continue;
            }
            Option<RefAddress> address = addressOf(node);
            if (address.isDefined()) {
                added.add(new Edit.Insert(standIn, Refs.KEY, next, Edit.Insert.LAST));
                added.add(new Edit.Insert(next, address.get().label(), next + 1, Edit.Insert.LAST));
                next += 2;
            } else if (placement.down(node) < 0 ? parts.degree(node) > 0 : !index.isEmpty(placement.down(node))) {
                return Option.some(Diagnostic.of("a new $ref would lead into a part that this edit removes"));
            }
        }
        return Option.none();
    }

    private Option<RefAddress> addressOf(int node) {
        if (placement.down(node) >= 0) {
            return locator.stepsTo(placement.down(node)).map(steps -> new RefAddress("", steps));
        }
        Part part = parts.ofNode(node);
        return new PointerFinder(part, new Delta(part.graph(), List.empty()))
                .stepsTo(node - part.firstNode())
                .map(steps -> new RefAddress(part.path(), steps));
    }
}
