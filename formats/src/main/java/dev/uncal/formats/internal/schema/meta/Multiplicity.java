package dev.uncal.formats.internal.schema.meta;

/** How many values a feature has. {@code toString} gives KM3's spelling, such as {@code 1-*}. */
public record Multiplicity(int lower, int upper) {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public String toString() {
        return lower + "-" + (upper == UNBOUNDED ? "*" : String.valueOf(upper));
    }
}
