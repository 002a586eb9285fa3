package dev.uncal.matching.internal.search;

import dev.uncal.matching.Host;
import dev.uncal.matching.internal.plan.Action;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BooleanSupplier;

/** Passes values between a frame and a pattern that it uses. */
record PatternCall(Action.Invoke invoke, IntList slots, IntArrayList frame) {
    PatternCall(Action.Invoke invoke, int[] frame) {
        this(invoke, invoke.slots().subList(0, invoke.use().arguments().size()), IntArrayList.wrap(frame));
    }

    int[] arguments() {
        int[] arguments = new int[slots.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = invoke.bound().get(i) ? frame.getInt(slots.getInt(i)) : Host.NONE;
        }
        return arguments;
    }

    /** Writes each answer to the frame. A variable that is passed twice must get one value. */
    BooleanSupplier rows(MatchCursor answers) {
        return () -> {
            for (int[] answer = answers.next(); answer != null; answer = answers.next()) {
                boolean agrees = true;
                for (int i = 0; i < answer.length; i++) {
                    frame.set(slots.getInt(i), answer[i]);
                }
                for (int i = 0; i < answer.length; i++) {
                    agrees &= frame.getInt(slots.getInt(i)) == answer[i];
                }
                if (agrees) {
                    return true;
                }
            }
            return false;
        };
    }
}
