package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.Random;

/** Sets of markers over very few names, so that they often meet, and their products and quotients. */
final class MarkerSets {
    static final SortedSet<Marker> NONE = TreeSet.empty();
    static final SortedSet<Marker> ROOT = TreeSet.of(Marker.DEFAULT);
    static final List<SortedSet<Marker>> SIMPLE = List.of("&", "&", "&x", "&y", "&x &y", "&x &y", "& &x", "&x &y &z")
            .map(names -> TreeSet.of(names.split(" ")).map(Marker::of));

    private MarkerSets() {}

    static SortedSet<Marker> next(Random random) {
        SortedSet<Marker> simple = RandomGraphs.pick(random, SIMPLE);
        int roll = random.nextInt(20);
        return roll == 0 ? NONE : roll < 5 ? times(simple, RandomGraphs.pick(random, SIMPLE.init())) : simple;
    }

    static SortedSet<Marker> times(SortedSet<Marker> left, SortedSet<Marker> right) {
        return left.flatMap(marker -> right.map(marker::times));
    }

    /** Markers whose products with all of {@code divisor} are in {@code markers}, and are spelled in one way only. */
    static SortedSet<Marker> quotient(SortedSet<Marker> markers, SortedSet<Marker> divisor) {
        SortedSet<Marker> found = NONE;
        for (Marker prefix : markers.flatMap(MarkerSets::prefixes)) {
            SortedSet<Marker> product = times(found.add(prefix), divisor);
            if (markers.containsAll(product) && product.size() == (found.size() + 1) * divisor.size()) {
                found = found.add(prefix);
            }
        }
        return found;
    }

    /** From {@code &} up to the marker itself. */
    static List<Marker> prefixes(Marker marker) {
        return List.of(marker.toString().split("&"))
                .map(Marker::of)
                .scanLeft(Marker.DEFAULT, Marker::times)
                .distinct();
    }

    static Marker without(Marker prefix, Marker marker) {
        return Marker.of(marker.toString().substring(prefix.toString().length()));
    }
}
