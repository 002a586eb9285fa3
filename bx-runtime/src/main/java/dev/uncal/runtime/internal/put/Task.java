package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** A request, and the ways in which it might be carried back. */
sealed interface Task permits RenameTask, SwitchTask, DeleteTask, InsertTask, MoveTask {
    Request request();

    /** Ways of equal rank, the best tier first. A tier counts only if no earlier one has a lawful way. */
    Stream<List<Way>> tiers(Draft draft);

    /** Tiers, followed by last resorts that are worked out only if they are reached. */
    static Stream<List<Way>> orElse(List<List<Way>> tiers, List<Supplier<List<Way>>> resorts) {
        return tiers.<Supplier<List<Way>>>map(tier -> () -> tier)
                .appendAll(resorts)
                .toStream()
                .map(Supplier::get);
    }

    /** Why no way works, where no way's own failure says it better. */
    Diagnostic whyNot();

    /** Adds the place in the program that a refusal concerns. */
    default Diagnostic withProgramPlace(Diagnostic refusal) {
        return refusal;
    }

    /** Adds what was not tried, where the user may have counted on it. */
    default Diagnostic withLimitsOfSearch(Diagnostic refusal) {
        return refusal;
    }

    /** The one of several lawful ways to take without asking. */
    default Option<Way> preferred(List<Way> ways) {
        return ways.headOption().filter(way -> !way.standing().needsConsent());
    }

    /** The source edges that it is sure to need, and that another edit could have claimed. */
    default Set<Integer> claims() {
        return HashSet.empty();
    }
}
