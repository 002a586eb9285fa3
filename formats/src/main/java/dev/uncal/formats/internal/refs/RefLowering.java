package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;

/**
 * Turns edits of a {@link FollowedGraph} into edits of the files as they are written. An edge to a node that has a place
 * already becomes a new reference, and old references are rewritten where their targets move.
 */
final class RefLowering {
    private final FollowedGraph followed;
    private final FileSet files;
    private final NodePlacement placement;
    private final Delta placed;
    private final PointerFinder pointers;
    private final ArrayList<Edit> added = new ArrayList<>();

    RefLowering(FollowedGraph followed, Delta edits) {
        this.followed = followed;
        this.files = followed.files();
        this.placement = new NodePlacement(followed, edits);
        this.placed = new Delta(followed.graph(), placement.edits());
        this.pointers = new PointerFinder(files, followed.scopes(), placed);
    }

    /** An edit that the document implies, as an edit of the graph; nothing if it only spells a reference. */
    Option<Edit> raise(Edit edit) {
        if (edit instanceof Edit.Insert insert) {
            Edit raised = new Edit.Insert(
                    insert.source(),
                    insert.label(),
                    placement.standsFor(insert.target()),
                    insert.after(),
                    insert.text());
            return Option.when(!followed.isHidden(insert.source()), raised);
        }
        return Option.when(
                !(edit instanceof Edit.Rename rename
                        && followed.isHidden(followed.graph().source(rename.edge()))),
                edit);
    }

    /** The edits must have passed {@link RefObjections}. */
    Either<Diagnostic, Delta> lower() {
        Option<Diagnostic> problem =
                Iterator.ofAll(disturbed()).flatMap(this::repoint).headOption().orElse(this::fillStandIns);
        return problem.fold(() -> Either.right(placed.and(List.ofAll(added))), Either::left);
    }

    private Iterable<Reference> disturbed() {
        Int2ObjectMap<Reference> found = new Int2ObjectLinkedOpenHashMap<>();
        for (int node : placed.touched()) {
            if (placed.isOld(node)) {
                followed.through(~node).forEach(each -> found.put(each.holder(), each));
            }
            for (int edge : placed.changedAt(node)) {
                followed.through(edge).forEach(each -> found.put(each.holder(), each));
            }
        }
        return found.values();
    }

    private Option<Diagnostic> repoint(Reference reference) {
        boolean isOwn = files.first().hasNode(reference.holder());
        Option<RefAddress> holder = pointers.addressOf(reference.holder());
        if (isOwn && (placed.isDeleted(reference.member()) || holder.isEmpty())) {
            return Option.none();
        }
        Option<Span> place = files.placeOf(reference.value());
        RefAddress was = RefAddress.of(files.label(reference.value())).get();
        Option<RefAddress> now = pointers.addressOf(reference.target())
                .orElse(() -> pointers.addressOf(followed.standsFor(reference.target())))
                .map(target -> holder.fold(() -> target, at -> followed.scopes().spelledAt(at, target)));
        if (now.isEmpty()) {
            return Option.some(Diagnostic.at(place, "this $ref would lead nowhere, since the edit removes its target")
                    .withHint("remove what refers to it in the same edit"));
        } else if (now.get().isAsGoodAs(was)) {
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
            Option<RefAddress> holder = pointers.addressOf(standIn);
            if (holder.isEmpty()) {
                continue;
            }
            Option<RefAddress> address =
                    pointers.addressOf(node).map(target -> followed.scopes().spelledAt(holder.get(), target));
            if (address.isDefined()) {
                added.add(new Edit.Insert(standIn, Refs.KEY, next, Edit.Insert.LAST));
                added.add(new Edit.Insert(next, address.get().label(), next + 1, Edit.Insert.LAST));
                next += 2;
            } else if (!placed.isEmpty(node)) {
                return Option.some(Diagnostic.of("a new $ref would lead into a part that this edit removes"));
            }
        }
        return Option.none();
    }
}
