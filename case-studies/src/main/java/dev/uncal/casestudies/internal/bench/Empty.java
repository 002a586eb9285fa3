package dev.uncal.casestudies.internal.bench;

/** The least that a JVM can run, which a small put is compared with. */
public final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {
        // Starting and stopping is all there is to time.
    }
}
