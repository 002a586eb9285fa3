package dev.uncal.lang.graph;

import org.jspecify.annotations.Nullable;

/** Names a root or a hole of a graph: {@code &}, {@code &x}, or a product such as {@code &x&y}. */
public final class Marker implements Comparable<Marker> {
    /** The marker {@code &} of a graph's only root, and the unit of {@link #times}. */
    public static final Marker DEFAULT = new Marker("");

    private final String factors;

    private Marker(String factors) {
        this.factors = factors;
    }

    /** The marker spelled {@code text}. The first ampersand may be left out. */
    public static Marker of(String text) {
        StringBuilder factors = new StringBuilder();
        for (String name : text.split("&", -1)) {
            if (!name.isEmpty()) {
                factors.append('&').append(name);
            }
        }
        return new Marker(factors.toString());
    }

    /** The product, which is concatenation. */
    public Marker times(Marker other) {
        return new Marker(factors.concat(other.factors));
    }

    /** Whether it is the marker {@code &}. */
    public boolean isDefault() {
        return factors.isEmpty();
    }

    @Override
    public int compareTo(Marker other) {
        return factors.compareTo(other.factors);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Marker marker && factors.equals(marker.factors);
    }

    @Override
    public int hashCode() {
        return factors.hashCode();
    }

    @Override
    public String toString() {
        return isDefault() ? "&" : factors;
    }
}
