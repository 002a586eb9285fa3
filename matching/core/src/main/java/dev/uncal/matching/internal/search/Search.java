package dev.uncal.matching.internal.search;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Constraint;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Match;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.plan.Action;
import dev.uncal.matching.internal.plan.CallGraph;
import dev.uncal.matching.internal.plan.PlanCache;
import dev.uncal.matching.internal.plan.SearchPlan;
import dev.uncal.matching.internal.plan.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One search, with all the searches of other patterns that it needs. Each step pulls rows from the one before it. */
final class Search {
    private final PlanCache plans;
    private final CallGraph calls;
    private final boolean resumes;
    private final @Nullable StepCounts tally;
    private @Nullable RecursionTables tables;

    Search(PlanCache plans, CallGraph calls, boolean resumes, @Nullable StepCounts tally) {
        this.plans = plans;
        this.calls = calls;
        this.resumes = resumes;
        this.tally = tally;
    }

    static BitSet given(int[] arguments) {
        BitSet given = new BitSet(arguments.length);
        for (int i = 0; i < arguments.length; i++) {
            given.set(i, arguments[i] != Host.NONE);
        }
        return given;
    }

    SearchPlan plan(Pattern pattern, BitSet given) {
        SearchPlan plan = plans.of(pattern, given).getOrElseThrow(UncalException::badInput);
        if (tally != null) {
            tally.use(plan);
        }
        return plan;
    }

    MatchCursor answers(SearchPlan plan, int[] arguments) {
        if (calls.areRecursive(plan.pattern(), plan.pattern())) {
            if (tables == null) {
                tables = new RecursionTables(this);
            }
            return tables.complete(plan, arguments);
        }
        if (plan.branches().size() == 1 && !plan.branches().get(0).mayRepeat()) {
            return answers(plan.branches().get(0), arguments);
        }
        return new MatchCursor() {
            private final Iterator<SearchPlan.Branch> rest = plan.branches().iterator();
            private final TupleSet seen = new TupleSet();
            private MatchCursor current = NONE;

            @Override
            public int @Nullable [] next() {
                while (true) {
                    int[] match = current.next();
                    if (match == null && rest.hasNext()) {
                        current = answers(rest.next(), arguments);
                    } else if (match == null || seen.add(match)) {
                        return match;
                    }
                }
            }
        };
    }

    private MatchCursor answers(SearchPlan.Branch branch, int[] arguments) {
        int[] frame = frame(branch, arguments);
        List<Step> steps = branch.steps();
        BooleanSupplier rows = rows(steps, 0, branch.decisive(), frame);
        return () -> {
            while (rows.getAsBoolean()) {
                if (branch.decisive() == steps.size()
                        || rows(steps, branch.decisive(), steps.size(), frame).getAsBoolean()) {
                    return Arrays.copyOf(frame, arguments.length);
                }
            }
            return null;
        };
    }

    static int[] frame(SearchPlan.Branch branch, int[] arguments) {
        int[] frame = branch.template().toIntArray();
        System.arraycopy(arguments, 0, frame, 0, arguments.length);
        return frame;
    }

    /** The rows that some steps make of the one in the frame. Each true answer means that the frame holds a new one. */
    BooleanSupplier rows(List<Step> steps, int first, int end, int[] frame) {
        BooleanSupplier rows = new Rows.One();
        for (int i = first; i < end; i++) {
            rows = counted(steps.get(i), attach(steps.get(i).action(), rows, frame));
        }
        return rows;
    }

    BooleanSupplier counted(Step step, BooleanSupplier rows) {
        return tally == null ? rows : tally.counted(step, rows);
    }

    private BooleanSupplier attach(Action action, BooleanSupplier rows, int[] frame) {
        if (action instanceof Action.Filter filter) {
            return new Rows.Filtered(rows, frame, filter.test());
        } else if (action instanceof Action.Extend extend) {
            return new Rows.Extended(rows, frame, extend.slot(), extend.candidates());
        } else if (action instanceof Action.Scan scan) {
            return new Rows.Extended(
                    rows, frame, scan.slot, unused -> resumes ? resumed(scan) : scan.candidates.apply(Host.NONE));
        } else if (action instanceof Action.Invoke invoke) {
            return invoke(invoke, rows, frame);
        }
        return ((Action.Batch) action).attach(rows, frame);
    }

    /** It notes the candidate after the current one, since a rule may well take the current one out of the index. */
    private static Cursor resumed(Action.Scan scan) {
        Cursor candidates = scan.candidates.apply(scan.resumeAt);
        int[] ahead = {candidates.next()};
        return () -> {
            int found = ahead[0];
            ahead[0] = candidates.next();
            scan.resumeAt = ahead[0];
            return found;
        };
    }

    private BooleanSupplier invoke(Action.Invoke invoke, BooleanSupplier rows, int[] frame) {
        PatternCall call = new PatternCall(invoke, frame);
        SearchPlan plan = plan(invoke.use().pattern().get(), invoke.bound());
        Supplier<BooleanSupplier> matches = () -> call.rows(answers(plan, call.arguments()));
        if (invoke.use() instanceof Constraint.Absent) {
            return new Rows.Filtered(rows, frame, unused -> !matches.get().getAsBoolean());
        } else if (invoke.use() instanceof Constraint.Find) {
            return new Rows.Joined(rows, matches);
        }
        int result = invoke.slots().getInt(invoke.slots().size() - 1);
        return new Rows.Filtered(rows, frame, unused -> {
            int count = 0;
            for (BooleanSupplier each = matches.get(); each.getAsBoolean(); ) {
                count++;
            }
            frame[result] = invoke.bindsResult() ? Match.encodeCount(count) : frame[result];
            return frame[result] == Match.encodeCount(count);
        });
    }
}
