package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.runtime.internal.budget.Budget;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.put.explain.Refusals;
import dev.uncal.runtime.internal.put.law.AllowedChanges;
import dev.uncal.runtime.internal.put.law.KeptLabels;
import dev.uncal.runtime.internal.put.law.Verdict;
import dev.uncal.runtime.internal.put.law.Verifier;
import dev.uncal.runtime.internal.put.request.Refused;
import dev.uncal.runtime.internal.put.request.Selection;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/**
 * Picks a way for every task. It first takes each task's obvious way and verifies them all with one run. If that fails,
 * or a task has no obvious way, it halves the tasks, so that k hard ones among n cost about k log n runs.
 */
final class Chooser {
    /** The ways chosen, and the verdict on all of them together. */
    record Result(Selection selection, Verdict.Ran verdict) {}

    /** A task with no lawful way beside the earlier ones. It may yet have one together with later ones. */
    private record Stuck(Task task, Lazy<Diagnostic> refusal) {}

    private final Vector<Task> tasks;
    private final PutPolicy policy;
    private final Verifier verifier;
    private final KeptLabels kept;
    private final Refusals refusals;
    private List<Selection.Choice> open = List.empty();
    /** Why the source cannot take the plain way of some open task. */
    private List<Diagnostic> obstacles = List.empty();

    private List<Stuck> stuck = List.empty();
    private Selection selection;
    private Option<Verdict.Ran> verdict = Option.none();

    Chooser(Vector<Task> tasks, PutPolicy policy, Verifier verifier, KeptLabels kept, Refusals refusals) {
        this.kept = kept;
        this.tasks = tasks;
        this.policy = policy;
        this.verifier = verifier;
        this.refusals = refusals;
        selection = Selection.of(verifier.today().source().graph());
    }

    Result choose() {
        Vector<Task> settled = tasks.takeWhile(task -> task.turn() == Task.Turn.SETTLED);
        settled.forEach(this::takeAsItIs);
        Selection start = selection;
        if (!settled.isEmpty() && settled.size() == tasks.size()) {
            verdict = Option.some(refuseIfUnlawful(start));
        } else {
            settle(tasks.drop(settled.size()));
        }
        if (!stuck.isEmpty() && !takeStuck(stuck.map(Stuck::task))) {
            if (!settled.isEmpty()) {
                refuseIfUnlawful(start);
            }
            throw new Refused(stuck.head().refusal().get());
        }
        if (open.size() > (policy.soleChoice().isDefined() ? 1 : 0)) {
            throw new Refused(refusals.open(open, obstacles, false));
        }
        return new Result(selection, verdict.get());
    }

    private void takeAsItIs(Task task) {
        List<Way> ways = task.tiers(selection.draft()).head();
        if (ways.isEmpty()) {
            throw new Refused(task.whyNot());
        }
        selection = selection.with(task, ways.head(), ways);
    }

    /** Where the settled tasks break the law by themselves, no later task is to blame. */
    private Verdict.Ran refuseIfUnlawful(Selection settled) {
        Verdict found = verify(settled);
        if (found instanceof Verdict.Ran ran && (ran.isLawful() || policy.law() == Law.ANYTHING)) {
            return ran;
        }
        Selection.Choice first = settled.choices().head();
        throw new Refused(refusals.breach(first.task(), first.way(), found));
    }

    private void settle(Vector<Task> some) {
        if (stuck.size() >= Budget.STUCK_EDITS) {
            stuck = stuck.appendAll(some.map(task -> new Stuck(task, Lazy.of(task::whyNot))));
        } else if (some.size() == 1) {
            examine(some.head());
        } else if (!takeObviousWays(selection, some, tasks.size() <= Budget.EDITS_WITH_TIES)) {
            settle(some.take(some.size() / 2));
            settle(some.drop(some.size() / 2));
        }
    }

    /** Last, each label that several edits give may be the new key of a join's partner, which all its rows show. */
    private boolean takeStuck(List<Task> some) {
        return takeTogether(some, false)
                || some.groupBy(task -> task.request().edit() instanceof Edit.Rename rename
                                ? Option.some(rename.label())
                                : Option.<Label>none())
                        .forAll(group -> takeTogether(group._2(), group._1().isDefined()));
    }

    /** Edits that are lawful only together, such as two edges of one template. The first one's way mostly settles the rest. */
    private boolean takeTogether(List<Task> some, boolean mayAsk) {
        Task first = some.head();
        Option<Way> found = first.tiers(selection.draft())
                .flatMap(tier -> tier.size() <= 1 || first.isTie(tier)
                        ? tier
                        : first.preferred(tier).toList())
                .filter(way -> mayAsk || !way.standing().needsConsent())
                .take(Budget.STUCK_EDITS)
                .find(way -> takeObviousWays(selection.with(first, way, List.of(way)), some.tail(), false));
        found.filter(way -> way.standing().needsConsent()).forEach(way -> pick(first, List.of(way)));
        return found.isDefined();
    }

    private boolean takeObviousWays(Selection start, Seq<Task> some, boolean examineTies) {
        Selection trial = start;
        for (Task task : some) {
            Stream<List<Way>> tiers = task.tiers(trial.draft()).filter(tier -> !tier.isEmpty());
            List<Way> best = tiers.headOption().getOrElse(List.empty());
            Option<Way> way = best.isEmpty() ? Option.none() : task.preferred(best);
            if (way.isEmpty()
                    || policy.choices().containsKey(task.request().number())
                    || (examineTies && task.isTie(best))) {
                return false;
            }
            trial = trial.with(task, way.get(), best);
        }
        if (verify(trial) instanceof Verdict.Ran ran
                && (ran.isLawful() || (TreeMapper.same(start, selection) && toleratesAtOnce(trial, ran)))) {
            selection = trial;
            verdict = Option.some(ran);
            return true;
        }
        return false;
    }

    private boolean toleratesAtOnce(Selection trial, Verdict.Ran ran) {
        return trial.choices()
                .drop(selection.choices().size())
                .forAll(choice ->
                        tolerance(choice.task(), choice.way(), ran).compareTo(Task.Tolerance.IF_OBVIOUS) >= 0);
    }

    /** Verifies one task's ways, tier by tier, and decides among the lawful ones of the first tier that has any. */
    private void examine(Task task) {
        Option<Tuple2<Way, Verdict>> failure = Option.none();
        Option<Tuple2<Way, Verdict.Ran>> forced = Option.none();
        int runs = 0;
        for (List<Way> tier : task.tiers(selection.draft())) {
            List<Tuple2<Way, Verdict.Ran>> lawful = List.empty();
            for (Way way : tier.take(Budget.RUNS_PER_EDIT - runs)) {
                Verdict found = verify(selection.with(task, way, List.of(way)));
                runs += found instanceof Verdict.Ran ? 1 : 0;
                if (found instanceof Verdict.Ran ran
                        && (ran.isLawful() || tolerance(task, way, ran) == Task.Tolerance.FULL)) {
                    lawful = lawful.append(Tuple.of(way, ran));
                } else if (found instanceof Verdict.Ran ran
                        && forced.isEmpty()
                        && tolerance(task, way, ran) != Task.Tolerance.NONE) {
                    forced = Option.some(Tuple.of(way, ran));
                } else if (!way.standing().isGuess()
                        && failure.forAll(known -> explainsBetter(task, way, known._1()))) {
                    failure = Option.some(Tuple.of(way, found));
                }
            }
            if (!lawful.isEmpty()) {
                if (lawful.head()._1().standing().needsConsent()
                        && failure.map(Tuple2::_2).getOrNull() instanceof Verdict.Impossible impossible) {
                    obstacles = obstacles.append(impossible.detail());
                }
                decide(task, exactFirst(task, lawful));
                return;
            }
        }
        if (forced.isDefined()) {
            decide(task, forced.toList());
        } else {
            giveUp(task, failure);
        }
    }

    /** Where {@code --only} rules a way out, the first one is quoted, which for a deletion is the whole record. */
    private boolean explainsBetter(Task task, Way later, Way earlier) {
        return task.explainsBetter(later, earlier)
                && new AllowedChanges(policy.allowed()).objection(later.draft()).isEmpty();
    }

    private Task.Tolerance tolerance(Task task, Way way, Verdict.Ran ran) {
        return policy.law() == Law.ANYTHING
                ? task.tolerance(way, ran.after().traced().view())
                : Task.Tolerance.NONE;
    }

    /** Ways that give exactly the edit beat those that also change something else, unless the user has named one. */
    private List<Tuple2<Way, Verdict.Ran>> exactFirst(Task task, List<Tuple2<Way, Verdict.Ran>> lawful) {
        List<Way> ways = lawful.map(Tuple2::_1);
        if (ways.size() == 1 || (!task.isTie(ways) && task.preferred(ways).isDefined())) {
            return lawful;
        }
        int before = verdict.fold(() -> 0, ran -> ran.comparison().otherChanges());
        List<Tuple2<Way, Verdict.Ran>> exact =
                lawful.filter(found -> found._2().comparison().otherChanges() <= before);
        return exact.isEmpty() ? lawful : exact;
    }

    private void decide(Task task, List<Tuple2<Way, Verdict.Ran>> lawful) {
        List<Way> ways = lawful.map(Tuple2::_1);
        Way way = pick(task, ways);
        selection = selection.with(task, way, ways);
        verdict = lawful.find(found -> TreeMapper.same(found._1(), way)).map(Tuple2::_2);
    }

    /** The way that the user or the task names. Without one the question is left open, and any way serves to go on. */
    private Way pick(Task task, List<Way> ways) {
        Option<Way> preferred = task.preferred(ways);
        Option<Integer> own = policy.choices().get(task.request().number());
        Option<Integer> chosen =
                own.orElse(policy.soleChoice().filter(any -> preferred.isEmpty() || tasks.size() == 1));
        Selection.Choice question = new Selection.Choice(task, ways.head(), ways);
        if (chosen.exists(number -> number < 1 || number > ways.size())) {
            throw new Refused(refusals.noSuchWay(question, chosen.get()));
        }
        if (preferred.isEmpty() && own.isEmpty()) {
            open = open.append(question);
            if (open.size() == Budget.QUESTIONS) {
                throw new Refused(
                        refusals.open(open, obstacles, selection.choices().size() + 1 < tasks.size()));
            }
        }
        return chosen.map(number -> ways.get(number - 1)).orElse(preferred).getOrElse(ways.last());
    }

    private void giveUp(Task task, Option<Tuple2<Way, Verdict>> failure) {
        Option<Diagnostic> conflict = failure.isEmpty() ? refusals.conflict(task, selection) : Option.none();
        if (conflict.isDefined()) {
            throw new Refused(conflict.get());
        }
        Lazy<Diagnostic> refusal = Lazy.of(() -> failure.map(found -> refusals.breach(task, found._1(), found._2()))
                .getOrElse(task::whyNot));
        if (tasks.size() == 1) {
            throw new Refused(refusal.get());
        }
        stuck = stuck.append(new Stuck(task, refusal));
    }

    /** Some of the edits can only be held to the default law, since the rest may be their other copies. */
    private Verdict verify(Selection trial) {
        return new AllowedChanges(policy.allowed())
                .objection(trial.draft())
                .orElse(() -> kept.objection(trial.draft()))
                .getOrElse(() -> verifier.verify(
                        trial, policy.law() == Law.STRICT && trial.choices().size() == tasks.size()));
    }
}
