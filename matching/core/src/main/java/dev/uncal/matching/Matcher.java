package dev.uncal.matching;

import dev.uncal.matching.internal.search.MatchCursor;
import dev.uncal.matching.internal.search.SearchEngine;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the matches of patterns in one host. It keeps its plans, and makes them again when the host's statistics drift. */
public final class Matcher {
    final SearchEngine engine;

    private Matcher(SearchEngine engine) {
        this.engine = engine;
    }

    /** A matcher with no plans yet. A {@link ModelSpace} has one of its own. */
    public static Matcher on(Host host) {
        return new Matcher(new SearchEngine(host));
    }

    /** Each distinct match once, found as the stream is read. The host must not change meanwhile. */
    public Stream<Match> matches(Pattern pattern) {
        return matches(pattern, Map.of());
    }

    /** The matches in which some parameters have the given elements. */
    public Stream<Match> matches(Pattern pattern, Map<String, Element> given) {
        MatchCursor answers = engine.search(pattern, arguments(pattern, given));
        return Stream.generate(answers::next)
                .takeWhile(Objects::nonNull)
                .map(values -> new Match(engine.host(), pattern.parameters(), values));
    }

    /** Some match. Each call goes on where the last one stopped, so that using up all matches takes linear time. */
    public Option<Match> any(Pattern pattern) {
        return Option.of(engine.any(pattern, arguments(pattern, Map.of())))
                .map(values -> new Match(engine.host(), pattern.parameters(), values));
    }

    /** The number of distinct matches. */
    public long count(Pattern pattern) {
        return engine.search(pattern, arguments(pattern, Map.of())).count();
    }

    /** The cost Σ∏c of the plans for a pattern's bodies, when the named parameters are given. */
    public double cost(Pattern pattern, String... given) {
        BitSet bound = new BitSet();
        Stream.of(given).forEach(parameter -> bound.set(indexOf(pattern, parameter)));
        return engine.plan(pattern, bound).cost();
    }

    /** Runs the search, and shows its plans with estimated and actual counts. The text is for people, and may change. */
    public String explain(Pattern pattern) {
        return engine.explain(pattern, arguments(pattern, Map.of()));
    }

    private int[] arguments(Pattern pattern, Map<String, Element> given) {
        int[] arguments = new int[pattern.parameters().size()];
        Arrays.fill(arguments, Host.NONE);
        given.forEach((parameter, element) -> {
            if (!element.host().equals(engine.host())) {
                throw new IllegalArgumentException(element + " belongs to another host");
            }
            arguments[indexOf(pattern, parameter)] = element.id();
        });
        return arguments;
    }

    private static int indexOf(Pattern pattern, String parameter) {
        return pattern.parameters()
                .indexOfOption(parameter)
                .getOrElseThrow(() -> new IllegalArgumentException(pattern + " has no parameter " + parameter));
    }
}
