package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.policy.ChangeKind;
import dev.uncal.runtime.internal.put.request.Refused;
import dev.uncal.runtime.internal.put.request.Request;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Holds the edits to a source against {@code --only}. */
public record AllowedChanges(Set<ChangeKind> allowed) {
    /** The verdict on a draft with another kind of change. What its format adds of itself does not count. */
    public Option<Verdict> objection(Draft draft) {
        if (allowed.size() == ChangeKind.values().length) {
            return Option.none();
        }
        Seq<Edit> edits = draft.edits();
        Moves moves = new Moves(draft.graph(), edits);
        return edits.iterator()
                .map(edit -> kindOf(edit, moves))
                .find(kind -> !allowed.contains(kind))
                .map(this::verdict);
    }

    /** Other brackets for an empty node count as a rename, and so does another text for an old part. */
    public void requireRename(Request request) {
        if (!allowed.contains(ChangeKind.RENAME)) {
            throw new Refused(request.cannot(reason(ChangeKind.RENAME)).withHint(hint(ChangeKind.RENAME)));
        }
    }

    private Verdict verdict(ChangeKind kind) {
        return new Verdict.Impossible(
                reason(kind),
                Diagnostic.of("the kinds allowed are: " + words(allowed, ", ")).withHint(hint(kind)));
    }

    private static String reason(ChangeKind kind) {
        return "--only does not allow a change of the kind " + kind.word();
    }

    private String hint(ChangeKind kind) {
        return "to allow it, use --only " + words(allowed.add(kind), ",");
    }

    private static String words(Set<ChangeKind> kinds, String separator) {
        return kinds.toList().map(ChangeKind::word).mkString(separator);
    }

    private static ChangeKind kindOf(Edit edit, Moves moves) {
        if (moves.isDeparture(edit) || moves.movedBy(edit).isDefined()) {
            return ChangeKind.MOVE;
        } else if (edit instanceof Edit.Delete) {
            return ChangeKind.DELETE;
        }
        return edit instanceof Edit.Insert ? ChangeKind.INSERT : ChangeKind.RENAME;
    }
}
