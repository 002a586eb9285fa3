package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.List;

/**
 * The graph below one input marker of an expression. Code runs in a frame, the activation of the nearest enclosing
 * {@code rec} body; {@code hops} counts frames outward from there.
 */
public sealed interface Code extends Maker {
    /**
     * Which record this is. Java 17 cannot switch on a type, so whatever treats all code switches on this, in an expression
     * without a default: a form that is left out then does not compile. A visitor would cost a run an object per step.
     */
    Form form();

    /** One for each record. */
    enum Form {
        EMPTY,
        EDGE,
        UNION,
        BRANCH,
        SHARED,
        SOURCE_ROOT,
        DOCUMENT,
        MATCH,
        BOUND,
        APPLY,
        RECURSE,
        MARK,
        COPY,
        PRIMITIVE
    }

    /** A node without edges. */
    record Empty(int id) implements Code {
        @Override
        public Form form() {
            return Form.EMPTY;
        }
    }

    /** One edge. */
    record Edge(int id, LabelCode label, Code target, Span span, Span targetSpan) implements Code {
        @Override
        public Form form() {
            return Form.EDGE;
        }
    }

    /** The edges of all parts, in order. */
    record Union(int id, List<Code> parts) implements Code {
        @Override
        public Form form() {
            return Form.UNION;
        }
    }

    /**
     * One of two graphs.
     *
     * @param tested the role of the variable whose emptiness decides, in a plan for a put
     */
    record Branch(int id, Guard guard, Code then, Code otherwise, Span condition, Name.Role tested) implements Code {
        /** Whether it is a {@code ??}. Its {@code then} is an ε edge to the default, by which a run shows where that is. */
        public boolean hasDefault() {
            return tested == Name.Role.FIRST;
        }

        @Override
        public Form form() {
            return Form.BRANCH;
        }
    }

    /** A graph that several places lead to, made at most once per frame. */
    record Shared(int id, int hops, Cell cell) implements Code {
        @Override
        public Form form() {
            return Form.SHARED;
        }
    }

    /** The source's root. */
    record SourceRoot(int id) implements Code {
        @Override
        public Form form() {
            return Form.SOURCE_ROOT;
        }
    }

    /** The root of another document. */
    record Document(int id, String file, Span span) implements Code {
        @Override
        public Form form() {
            return Form.DOCUMENT;
        }
    }

    /** The matches of a pattern in the source, or in another document. */
    record Match(int id, String file, String pattern, Option<Document> document, Span span) implements Code {
        @Override
        public Form form() {
            return Form.MATCH;
        }
    }

    /** The target of the edge that a {@code rec} bound. */
    record Bound(int id, int hops) implements Code {
        @Override
        public Form form() {
            return Form.BOUND;
        }
    }

    /**
     * A {@code rec} applied to its argument: the hub of the argument's root.
     *
     * @param isSoleEntry whether nothing else can lead to that hub: no recursion that makes hubs, and no other root of
     *     the argument
     */
    record Apply(int id, State state, Code argument, boolean isSoleEntry) implements Code {
        @Override
        public Form form() {
            return Form.APPLY;
        }
    }

    /** A {@code rec} going on below the edge that it bound: the hub of that edge's target. */
    record Recurse(int id, int hops, State state) implements Code {
        @Override
        public Form form() {
            return Form.RECURSE;
        }
    }

    /** An output marker that stays in the result, or in a graph that is used as a value. */
    record Mark(int id, Marker marker) implements Code {
        @Override
        public Form form() {
            return Form.MARK;
        }
    }

    /** A copy of a graph that has output markers, each leading on to its plug. */
    record Copy(int id, Code original, Map<Marker, Code> plugs, boolean topLevel) implements Code {
        @Override
        public Form form() {
            return Form.COPY;
        }
    }

    /** A function of the edges of a graph's root. */
    record Primitive(int id, EdgeFunction function, Code body, Option<BodyInputs> inputs, Span span) implements Code {
        /** Whether it makes an edge of its own, and passes on none of its body's. Only then has it inputs. */
        public boolean isAggregate() {
            return inputs.isDefined();
        }

        @Override
        public Form form() {
            return Form.PRIMITIVE;
        }
    }
}
