package dev.uncal.runtime.internal.plan;

/**
 * Tells whether a {@code rec} only searches: each body goes on below its edge last of all, and never below a label of
 * its own. Its whole result then hangs from the root, and one depth-first walk gives it without any hubs.
 */
final class Searches {
    private Searches() {}

    /** {@code recursiveCalls} is how often the bodies go on below the edge, in any place. */
    static boolean isSearch(Iterable<State> states, int recursiveCalls) {
        int last = 0;
        for (State state : states) {
            if (!state.plugs().isEmpty() || state.recursion().sharesFrames()) {
                return false;
            }
            last += callsAtTheEnd(state.body());
        }
        return recursiveCalls > 0 && last == recursiveCalls;
    }

    private static int callsAtTheEnd(Code code) {
        if (code instanceof Code.Branch branch) {
            return callsAtTheEnd(branch.then()) + callsAtTheEnd(branch.otherwise());
        } else if (code instanceof Code.Union union) {
            return callsAtTheEnd(union.parts().get(union.parts().size() - 1));
        }
        return code instanceof Code.Recurse ? 1 : 0;
    }
}
