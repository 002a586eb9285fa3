package dev.uncal.matching.internal.search;

import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.plan.Action;
import dev.uncal.matching.internal.plan.SearchPlan;
import dev.uncal.matching.internal.plan.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * The least fixed point of recursive patterns, by tabling (Tamaki and Sato, "OLD resolution with tabulation", 1986). Only
 * the calls that are needed get a table. A row that reaches a recursive call waits at its table, and goes on once with
 * each answer. So cycles end, no work is done twice, and the call stack does not follow the model.
 */
final class RecursionTables {
    private record Goal(Pattern pattern, IntList arguments) {}

    private static final class Table {
        final TupleSet answers = new TupleSet();
        final List<Waiter> waiters = new ArrayList<>(1);
    }

    /** A row that stands at a recursive call. */
    private static final class Waiter {
        final Table source;
        final Table result;
        final SearchPlan plan;
        final List<Step> steps;
        final int at;
        final int[] frame;
        int consumed;
        boolean isQueued;

        Waiter(Table source, Table result, SearchPlan plan, List<Step> steps, int at, int[] frame) {
            this.source = source;
            this.result = result;
            this.plan = plan;
            this.steps = steps;
            this.at = at;
            this.frame = frame;
        }
    }

    private final Search search;
    private final Map<Goal, Table> tables = new HashMap<>();

    RecursionTables(Search search) {
        this.search = search;
    }

    /** A pattern that is not recursive with the caller cannot need the caller's tables, so it has a work list of its own. */
    MatchCursor complete(SearchPlan plan, int[] arguments) {
        Deque<Runnable> work = new ArrayDeque<>();
        TupleSet answers = table(plan, arguments, work).answers;
        while (!work.isEmpty()) {
            work.pop().run();
        }
        int[] next = {0};
        return () -> next[0] < answers.size() ? answers.get(next[0]++) : null;
    }

    private Table table(SearchPlan plan, int[] arguments, Deque<Runnable> work) {
        return tables.computeIfAbsent(new Goal(plan.pattern(), IntArrayList.wrap(arguments)), unseen -> {
            Table table = new Table();
            for (SearchPlan.Branch branch : plan.branches()) {
                work.push(() -> run(table, plan, branch.steps(), 0, Search.frame(branch, arguments), work));
            }
            return table;
        });
    }

    /** Takes the steps from {@code first} up to the next recursive call, or to the end. */
    private void run(Table result, SearchPlan plan, List<Step> steps, int first, int[] frame, Deque<Runnable> work) {
        int end = first;
        while (end < steps.size()
                && !(steps.get(end).action() instanceof Action.Invoke invoke && invoke.isRecursive())) {
            end++;
        }
        for (BooleanSupplier rows = search.rows(steps, first, end, frame); rows.getAsBoolean(); ) {
            if (end < steps.size()) {
                Action.Invoke invoke = (Action.Invoke) steps.get(end).action();
                SearchPlan called = search.plan(invoke.use().pattern().get(), invoke.bound());
                Table source = table(called, new PatternCall(invoke, frame).arguments(), work);
                Waiter waiter = new Waiter(source, result, plan, steps, end, frame.clone());
                source.waiters.add(waiter);
                wake(waiter, work);
            } else if (result.answers.add(
                    Arrays.copyOf(frame, plan.pattern().parameters().size()))) {
                result.waiters.forEach(waiter -> wake(waiter, work));
            }
        }
    }

    private void wake(Waiter waiter, Deque<Runnable> work) {
        if (!waiter.isQueued && waiter.consumed < waiter.source.answers.size()) {
            waiter.isQueued = true;
            work.add(() -> feed(waiter, work));
        }
    }

    private void feed(Waiter waiter, Deque<Runnable> work) {
        TupleSet answers = waiter.source.answers;
        Step step = waiter.steps.get(waiter.at);
        BooleanSupplier rows = search.counted(
                step,
                new PatternCall((Action.Invoke) step.action(), waiter.frame)
                        .rows(() -> waiter.consumed < answers.size() ? answers.get(waiter.consumed++) : null));
        while (rows.getAsBoolean()) {
            run(waiter.result, waiter.plan, waiter.steps, waiter.at + 1, waiter.frame, work);
        }
        waiter.isQueued = false;
    }
}
