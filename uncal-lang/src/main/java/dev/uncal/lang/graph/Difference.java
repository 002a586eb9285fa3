package dev.uncal.lang.graph;

import io.vavr.collection.List;

/**
 * What tells two graphs apart. From the root marked {@code input}, the {@code path} leads in each graph to a node; the
 * one on {@code side} has the {@code feature}, and the other lacks it. Each step takes an edge that no edge of the other
 * graph matches, and no fewer steps prove the graphs different.
 *
 * @param branches whether the path passes a node with several edges of the label it takes. Both graphs may then have
 *     the same paths, and differ only in which nodes hold them
 */
public record Difference(Marker input, List<Label> path, Side side, Feature feature, boolean branches) {
    private static final int SHOWN_AT_EACH_END = 10;

    /** One of the two graphs, in the order they were given. */
    public enum Side {
        FIRST,
        SECOND
    }

    /** What one graph has and the other lacks. */
    public sealed interface Feature {}

    /** An edge with this label. */
    public record Edge(Label label) implements Feature {
        @Override
        public String toString() {
            return "an edge " + label;
        }
    }

    /** An output marker. */
    public record Output(Marker marker) implements Feature {
        @Override
        public String toString() {
            return "the output marker " + marker;
        }
    }

    /** An input marker. The path is empty. */
    public record Input(Marker marker) implements Feature {
        @Override
        public String toString() {
            return "the input marker " + marker;
        }
    }

    /** One line that calls the graphs by these names. The middle of a long path is left out. */
    public String describe(String firstName, String secondName) {
        String having = side == Side.FIRST ? firstName : secondName;
        String lacking = side == Side.FIRST ? secondName : firstName;
        if (branches) {
            return place() + having + " has a node with " + feature + ", and " + lacking + " has one without";
        }
        return (feature instanceof Input ? "" : place()) + having + " has " + feature + " that " + lacking + " lacks";
    }

    private String place() {
        if (path.isEmpty()) {
            return input.isDefault() ? "at the root, " : "at the root " + input + ", ";
        }
        return "at " + shownPath() + (input.isDefault() ? "" : " from " + input) + ", ";
    }

    private String shownPath() {
        int hidden = path.size() - 2 * SHOWN_AT_EACH_END;
        if (hidden <= 1) {
            return path.mkString(".");
        }
        return path.take(SHOWN_AT_EACH_END).mkString(".") + ".(" + hidden + " more)."
                + path.drop(SHOWN_AT_EACH_END + hidden).mkString(".");
    }

    @Override
    public String toString() {
        return describe("the first graph", "the second graph");
    }
}
