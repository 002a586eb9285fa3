package dev.uncal.api.internal.roundtrip;

import dev.uncal.api.internal.roundtrip.MixedEdit.Action;
import dev.uncal.api.internal.roundtrip.RecordOrigins.Found;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.IntPredicate;

/** Hidden data stays with its record. It looks for each record in the new source by the tag that no edit touched. */
final class IdentityCheck {
    /**
     * What became of the hidden data in one put.
     *
     * @param followed how many records had some
     */
    record Result(int followed, Option<String> breach) {}

    private record Followed(KnownRecord known, Found found, List<List<Label>> hidden) {}

    private final Evaluation run;
    private final RecordOrigins sources;
    private final LabelPaths before;

    IdentityCheck(Evaluation run, RecordOrigins sources) {
        this.run = run;
        this.sources = sources;
        this.before = new LabelPaths(run.source().graph());
    }

    Result check(MixedEdit mix, Graph newSource) {
        LabelPaths after = new LabelPaths(newSource);
        Vector<Followed> records = mix.nearby()
                .filter(known -> !isRetagged(mix, known))
                .flatMap(known -> sources.of(mix, known)
                        .filter(found -> nodesOf(found, before).size() == 1)
                        .map(found -> new Followed(known, found, mustStay(mix, known, found))))
                .filter(followed -> followed.hidden.nonEmpty());
        Vector<String> breaches = records.flatMap(followed ->
                mix.has(Action.DELETE, followed.known) ? handedOn(mix, followed, after) : lost(followed, after));
        return new Result(records.size(), breaches.headOption());
    }

    /** A view may show the tag a second time, as in {@code upper($name)}, and an edit there changes it. */
    private boolean isRetagged(MixedEdit mix, KnownRecord known) {
        IntPredicate isTag = run.originOf(known.tag()).sourceEdges()::contains;
        return mix.edits()
                .exists(edit -> edit instanceof Edit.Rename rename
                        && rename.edge() != known.tag()
                        && run.originOf(rename.edge()).reads(isTag));
    }

    /** A value may rightly change if the program ties it to a renamed one, or groups by it and the record moves. */
    private List<List<Label>> mustStay(MixedEdit mix, KnownRecord known, Found found) {
        Vector<Label> renamed = mix.edits()
                .flatMap(edit -> edit instanceof Edit.Rename rename
                        ? Option.some(run.view().label(rename.edge()))
                        : Option.<Label>none());
        List<List<Label>> hidden = found.hidden().filter(path -> !renamed.contains(path.last()));
        if (!mix.has(Action.MOVE, known)) {
            return hidden;
        }
        Vector<Found> group = mix.nearby().flatMap(other -> sources.of(mix, other));
        return hidden.filter(path -> !group.forAll(other -> before.has(other.node(), path)));
    }

    private Option<String> lost(Followed followed, LabelPaths after) {
        Set<Integer> nodes = nodesOf(followed.found, after);
        // A record that is gone altogether is missing from the view too, which is PutGet's concern.
        return followed.hidden
                .find(path -> nodes.nonEmpty() && !nodes.exists(node -> after.has(node, path)))
                .map(path -> tagOf(followed) + " has lost its hidden " + path.mkString("."));
    }

    /** Without a name, or once the order has changed, a new record may fairly be read as the deleted one. */
    private Option<String> handedOn(MixedEdit mix, Followed deleted, LabelPaths after) {
        Found found = deleted.found;
        boolean hasName = deleted.known.isNamed() && (mix.collection().isMap() || tagOf(deleted) instanceof Label.Text);
        if (mix.has(Action.INSERT) && (!hasName || mix.has(Action.REORDER))) {
            return Option.none();
        }
        Set<Integer> own = nodesOf(found, after);
        return deleted.hidden
                .find(path -> before.startsOf(path).size() == 1
                        && after.startsOf(path)
                                .removeAll(own)
                                .exists(node -> found.isMember()
                                        || after.hasValueAt(node, found.tag().init())))
                .map(path -> "another record has the hidden " + path.mkString(".") + " of " + tagOf(deleted));
    }

    private static Set<Integer> nodesOf(Found found, LabelPaths source) {
        return found.isMember() ? source.endsOf(found.tag().head()) : source.startsOf(found.tag());
    }

    private Label tagOf(Followed followed) {
        return run.view().label(followed.known.tag());
    }
}
