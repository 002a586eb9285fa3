package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Aggregation;
import io.vavr.collection.List;
import java.util.Locale;

/**
 * What a primitive does with the edges of a root. It sees their order and their duplicates, which structural recursion
 * cannot, so no rule looks through it. It is written {@code name(graph, arguments...)}.
 */
public sealed interface EdgeFunction {
    String name();

    /** The constants that are written after the graph. */
    default List<Label> arguments() {
        return List.empty();
    }

    /** Whether a duplicate more or less can change more than the result's own duplicates. */
    default boolean counts() {
        return !(this instanceof Distinct || this instanceof Sort);
    }

    /** Whether it can fail on edges whose labels are all there. */
    default boolean mayFail() {
        return this instanceof Aggregate aggregate && aggregate.aggregation().readsValues();
    }

    <R> R match(Cases<R> cases);

    /** A result for each function, so that a new one cannot be overlooked. */
    interface Cases<R> {
        R distinct();

        R sort(Sort sort);

        R limit(Limit limit);

        R element(Element element);

        R aggregate(Aggregate aggregate);
    }

    /** Drops each edge that equals an earlier one. */
    record Distinct() implements EdgeFunction {
        @Override
        public String name() {
            return "distinct";
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.distinct();
        }
    }

    /**
     * Each edge leads to a row, {@code {key: K1, key: K2, value: V}}. The result has the edges of the rows' values, in
     * the order of their keys. A key is the first label of its graph, and is absent if there is none.
     */
    record Sort(List<Direction> directions) implements EdgeFunction {
        public static final Label KEY = Label.symbol("key");
        public static final Label VALUE = Label.symbol("value");

        @Override
        public String name() {
            return "sort";
        }

        @Override
        public List<Label> arguments() {
            return directions.map(Direction::word);
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.sort(this);
        }
    }

    /** Which way one key sorts. */
    enum Direction {
        ASCENDING,
        DESCENDING;

        public Label word() {
            return Label.symbol(this == ASCENDING ? "asc" : "desc");
        }
    }

    /** Keeps the first edges. */
    record Limit(int count) implements EdgeFunction {
        @Override
        public String name() {
            return "limit";
        }

        @Override
        public List<Label> arguments() {
            return List.of(Label.of(count));
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.limit(this);
        }
    }

    /** A part of a root's edges, seen from one of them. */
    enum Part {
        BEFORE,
        ELEMENT,
        AFTER
    }

    /**
     * Keeps one of the {@code []} edges, or all edges on one side of it. The first is 0, and the last is -1. If there is no
     * such edge, none is kept.
     */
    record Element(int index, Part part) implements EdgeFunction {
        public Element(int index) {
            this(index, Part.ELEMENT);
        }

        @Override
        public String name() {
            return part.name().toLowerCase(Locale.ROOT);
        }

        @Override
        public List<Label> arguments() {
            return List.of(Label.of(index));
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.element(this);
        }
    }

    /** Gives one edge, labelled with the number of edges, or with a function of their labels and their elements' labels. */
    record Aggregate(Aggregation aggregation) implements EdgeFunction {
        @Override
        public String name() {
            return aggregation.toString();
        }

        @Override
        public <R> R match(Cases<R> cases) {
            return cases.aggregate(this);
        }
    }
}
