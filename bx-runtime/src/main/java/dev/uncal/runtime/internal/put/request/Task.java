package dev.uncal.runtime.internal.put.request;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * A request, and the ways in which it might be carried back. All that differs between kinds of edit is answered here:
 * whatever chooses, verifies or reports never asks which task it holds.
 */
public interface Task {
    /** When a task is settled. What leaves no choice comes first, so that the rest can fit around it. */
    enum Turn {
        /** Its way is known, and is lawful only together with the others of this turn. */
        SETTLED,
        /** The edit names the source edges and their labels. */
        DETERMINED,
        /** The edit names the source edges, and their labels are solved for. */
        SOLVED,
        /** One of several old edges is picked. */
        PICKED,
        /** New edges are placed among whatever is left. */
        PLACED,
        /** What moved records have left behind is removed. */
        VACATED,
        /** References are led to objects, which may be new ones. */
        LINKED,
        /** It changes nothing itself, and must follow from the others. */
        FOLLOWING
    }

    Request request();

    Turn turn();

    /** Ways of equal rank, the best tier first. A tier counts only if no earlier one has a lawful way. */
    Stream<List<Way>> tiers(Draft draft);

    /** Tiers, followed by last resorts that are worked out only if they are reached. */
    static Stream<List<Way>> orElse(List<List<Way>> tiers, List<Supplier<List<Way>>> resorts) {
        return tiers.<Supplier<List<Way>>>map(tier -> () -> tier)
                .appendAll(resorts)
                .toStream()
                .map(Supplier::get);
    }

    /** The source edges that it is sure to need, and that another edit could have claimed. */
    default Set<Integer> claims() {
        return HashSet.empty();
    }

    /** Whether the edited row goes wherever the source then has it, so that its place in the view says nothing. */
    default boolean displacesRow() {
        return false;
    }

    /** The one of several lawful ways to take without asking. */
    default Option<Way> preferred(List<Way> ways) {
        return ways.headOption().filter(way -> !way.standing().needsConsent());
    }

    /** Whether any of these ways of equal rank would do, so that the report only mentions the others. */
    default boolean isTie(List<Way> ways) {
        return ways.size() > 1;
    }

    /** What {@code --allow-side-effects} makes of a way that breaks the law. */
    enum Tolerance {
        /** It does not even do what was asked. */
        NONE,
        /** It is taken if no way is lawful, which is looked into first. */
        AFTER_SEARCH,
        /** It is taken if it is the obvious way, or if no way is lawful. */
        IF_OBVIOUS,
        /** It is as good as a lawful way. */
        FULL
    }

    default Tolerance tolerance(Way way, Graph newView) {
        return way.standing().isGuess() ? Tolerance.NONE : Tolerance.IF_OBVIOUS;
    }

    /** Whether the failure of a later way says more than that of an earlier one. */
    default boolean explainsBetter(Way later, Way earlier) {
        return false;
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

    /** What a question calls a way, beside its number. */
    default Option<String> nameOf(Way way) {
        return Option.none();
    }

    /** How to answer every question like the one between these ways. */
    default List<String> standingAnswers(List<Way> ways) {
        return List.empty();
    }
}
