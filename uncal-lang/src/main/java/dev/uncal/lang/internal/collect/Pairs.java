package dev.uncal.lang.internal.collect;

/** Two ints as one long, for keys that cost no object. */
public final class Pairs {
    private Pairs() {}

    public static long of(int first, int second) {
        return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
    }

    public static int first(long pair) {
        return (int) (pair >> Integer.SIZE);
    }

    public static int second(long pair) {
        return (int) pair;
    }
}
