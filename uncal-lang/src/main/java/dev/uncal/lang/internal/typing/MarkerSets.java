package dev.uncal.lang.internal.typing;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;

/** Operations on sets of markers that stay cheap when one set is huge and the other small. */
final class MarkerSets {
    private static final long MOST_PRODUCTS = 1_000_000;
    private static final long MOST_PRODUCT_CHARS = 50_000_000;

    private MarkerSets() {}

    /**
     * Adds the other sets to the largest, so that a tree of unions over n markers takes O(n log² n) time. They go in
     * sorted, which keeps the path that is being copied in the cache.
     */
    @SuppressWarnings("ReferenceEquality")
    static SortedSet<Marker> union(List<SortedSet<Marker>> sets) {
        SortedSet<Marker> largest = sets.reduceLeft((a, b) -> a.size() < b.size() ? b : a);
        ArrayList<Marker> others = new ArrayList<>();
        for (SortedSet<Marker> set : sets) {
            if (set.nonEmpty() && set != largest) {
                set.forEach(others::add);
            }
        }
        others.sort(null);
        SortedSet<Marker> all = largest;
        for (int i = 0; i < others.size(); i++) {
            if (i == 0 || !others.get(i).equals(others.get(i - 1))) {
                all = all.add(others.get(i));
            }
        }
        return all;
    }

    /** Each marker of the one set times each of the other, which must all differ. */
    static SortedSet<Marker> product(SortedSet<Marker> left, SortedSet<Marker> right, Span place) {
        if (isUnit(right) || left.isEmpty()) {
            return left;
        }
        if (isUnit(left)) {
            return right;
        }
        checkSize(left, right, place);
        SortedSet<Marker> products = TreeSet.empty();
        for (Marker x : left) {
            for (Marker z : right) {
                Marker product = x.times(z);
                if (products.contains(product)) {
                    Marker earlierX = left.find(
                                    other -> right.exists(y -> other.times(y).equals(product)))
                            .get();
                    Marker earlierZ =
                            right.find(y -> earlierX.times(y).equals(product)).get();
                    throw TypeErrors.ambiguousProduct(earlierX, earlierZ, x, z, place);
                }
                products = products.add(product);
            }
        }
        return products;
    }

    /** Whether the set is {@code {&}}. */
    static boolean isUnit(SortedSet<Marker> markers) {
        return markers.size() == 1 && markers.contains(Marker.DEFAULT);
    }

    /** Nested products grow exponentially, in number or in length. */
    private static void checkSize(SortedSet<Marker> left, SortedSet<Marker> right, Span place) {
        long count = (long) left.size() * right.size();
        if (count > MOST_PRODUCTS && Math.min(left.size(), right.size()) > 1) {
            throw TypeErrors.tooManyMarkers(count + " markers", MOST_PRODUCTS, place);
        }
        long chars = chars(left) * right.size() + chars(right) * left.size();
        if (chars > MOST_PRODUCT_CHARS) {
            throw TypeErrors.tooManyMarkers("markers of " + chars + " characters in all", MOST_PRODUCT_CHARS, place);
        }
    }

    private static long chars(SortedSet<Marker> markers) {
        long chars = 0;
        for (Marker marker : markers) {
            chars += marker.toString().length();
        }
        return chars;
    }
}
