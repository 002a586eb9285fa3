package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.runtime.internal.budget.Budget;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.eval.Observer;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.put.law.DefaultLaw;
import dev.uncal.runtime.internal.put.law.Progress;
import dev.uncal.runtime.internal.put.law.Verifier;
import dev.uncal.runtime.internal.put.locate.EditLocator;
import dev.uncal.runtime.internal.put.request.Located;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.JoinedRows;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Settles the edits of a join's keys before all others. A row whose key changes gets another partner, so the user's edits
 * to what it showed of the old partner ask for no change of their own.
 *
 * <p>Nothing in a program says which side of a join refers to the other, or which of several joins comes first. So the
 * keys of one variable are changed together, the program is run, and the variable that comes nearest to the edited view is taken.
 * This repeats for the keys that are left. Variables are combined only where none helps alone, as in a key of two fields.
 */
public final class KeyChanges {
    /** The requests of a put, in the numbers of this run's view: those that are settled, keys first, and the others. */
    public record Start(Evaluation today, Located located, Vector<Task> settled, Vector<Request> unsettled) {}

    /** One reading of a request: it renames this key. */
    private record Change(Request request, Edit.Rename rename, JoinedRows.Key key) {}

    /** Changes that all do what their requests ask, and what they make of the other requests. */
    private record Trial(Vector<Change> changes, Set<Request> covered, int fulfilled, int distance) {}

    private static final Comparator<Trial> BEST_FIRST = Comparator.comparingInt(Trial::distance)
            .thenComparingInt(trial -> trial.changes().size());

    private final Evaluation today;
    private final Located located;
    private final Order order;
    private final JoinedRows rows;
    private final Seq<Edit> edits;
    private final EditedGraph edited;
    private final long partners;
    private int runs;

    private KeyChanges(Evaluation today, Located located, Order order) {
        this.today = today;
        this.located = located;
        this.order = order;
        rows = new JoinedRows(today);
        partners = rows.fingerprint(edge -> edge);
        edits = located.edits().toVector();
        edited = new EditedGraph(today.view(), edits);
    }

    public static Start start(Evaluation today, ViewChange change, PutPolicy policy) {
        Located located = EditLocator.locate(change, today, policy);
        Start plain = new Start(today, located, Vector.empty(), located.requests());
        JoinedRows rows = new JoinedRows(today);
        if (!rows.hasJoins()
                || located.requests().forAll(request -> readings(request, rows).isEmpty())) {
            return plain;
        }
        // Rows with one partner share its parts, and are about to differ.
        Order order = change.order().ofArrays();
        return today.unshared(2L * (change.base().edgeCount() + today.view().edgeCount()))
                .map(apart -> new KeyChanges(apart, EditLocator.locate(change, apart, policy), order))
                .getOrElse(() -> new KeyChanges(today, located, order))
                .settle()
                .getOrElse(plain);
    }

    /** Nothing if every row keeps its partners. */
    private Option<Start> settle() {
        Vector<Change> all = located.requests().flatMap(request -> readings(request, rows));
        Trial best = new Trial(Vector.empty(), identitySet(), 0, 0);
        for (Option<Trial> next = improve(best, all); next.isDefined(); next = improve(best, all)) {
            best = next.get();
        }
        Set<Request> covered = best.covered();
        Vector<Request> rest = located.requests().filter(request -> !covered.contains(request));
        best.changes().forEach(change -> covered.remove(change.request()));
        Vector<Task> settled = best.changes()
                .<Task>map(change -> new SettledTask(change.request(), Option.some(sourceEdit(change))))
                .appendAll(located.requests()
                        .filter(covered::contains)
                        .map(request -> new SettledTask(request, Option.none())));
        return Option.when(!settled.isEmpty(), () -> new Start(today, located, settled, rest));
    }

    private static List<Change> readings(Request request, JoinedRows rows) {
        return request.edit() instanceof Edit.Rename rename
                ? rows.keysShownBy(rename.edge()).map(key -> new Change(request, rename, key))
                : List.empty();
    }

    private Option<Trial> improve(Trial known, Vector<Change> all) {
        Vector<Vector<Change>> byVariable = all.filter(
                        change -> !known.covered().contains(change.request()))
                .groupBy(change -> change.key().variable())
                .values()
                .toVector();
        for (int size = 1; size <= byVariable.size() && runs < Budget.RUNS_FOR_KEYS; size++) {
            Option<Trial> best = byVariable
                    .combinations(size)
                    .map(variables -> variables.flatMap(changes -> changes))
                    .filter(KeyChanges::readsEachRequestOnce)
                    .flatMap(changes -> attempt(known.changes().appendAll(changes)))
                    .filter(trial -> trial.fulfilled() > known.fulfilled())
                    .minBy(BEST_FIRST);
            if (best.isDefined()) {
                return best;
            }
        }
        return Option.none();
    }

    /** Changing both sides of a join renames the partner, which the user must confirm. */
    private static boolean readsEachRequestOnce(Vector<Change> changes) {
        return changes.map(Change::request).forAll(identitySet()::add);
    }

    /** Runs the changes, and again without those that failed or that others made needless. */
    private Option<Trial> attempt(Vector<Change> changes) {
        if (changes.isEmpty() || runs++ >= Budget.RUNS_FOR_KEYS) {
            return Option.none();
        }
        Seq<Edit> renames = changes.<Edit>map(KeyChanges::sourceEdit).distinctBy(DefaultLaw::edgeOf);
        EditedGraph changed = new EditedGraph(
                today.source().graph(), renames.appendAll(today.source().implied(renames)));
        return Verifier.unlessFaulty(() -> today.rerun(changed.graph(), Observer.NONE))
                .toOption()
                .map(after -> after.unshared(
                                2L * (after.view().edgeCount() + today.view().edgeCount()))
                        .getOrElse(after))
                .flatMap(after -> assess(changes, after, changed));
    }

    private Option<Trial> assess(Vector<Change> changes, Evaluation after, EditedGraph changed) {
        JoinedRows newRows = new JoinedRows(after);
        if (newRows.fingerprint(changed::origin) == partners) {
            return Option.none();
        }
        Progress progress = new Progress(today, edits, edited, after, changed, order);
        Vector<Change> useful = changes.filter(change -> {
            int shown = progress.counterpartOf(change.rename().edge());
            return progress.fulfils(change.request())
                    && newRows.keysShownBy(shown)
                            .exists(key ->
                                    changed.origin(key.edge()) == change.key().edge());
        });
        if (useful.size() < changes.size()) {
            return attempt(useful);
        }
        Set<Request> covered = identitySet();
        located.requests()
                .filter(request -> progress.fulfils(request) || progress.displaces(request))
                .forEach(covered::add);
        return Option.some(
                new Trial(changes, covered, located.requests().count(progress::fulfils), progress.distance()));
    }

    private static Edit.Rename sourceEdit(Change change) {
        return new Edit.Rename(change.key().edge(), change.rename().label());
    }

    private static Set<Request> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
