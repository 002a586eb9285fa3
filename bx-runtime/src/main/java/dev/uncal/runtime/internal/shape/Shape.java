package dev.uncal.runtime.internal.shape;

/** What decides whether a node is an array. */
public sealed interface Shape {
    /** The node is like this one of the source. */
    record Like(int sourceNode) implements Shape {}

    /** The program decides. */
    enum Fixed implements Shape {
        ARRAY,
        OBJECT;

        static Fixed of(boolean isArray) {
            return isArray ? ARRAY : OBJECT;
        }
    }
}
