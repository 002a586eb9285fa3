package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** An expression whose value is a graph with one root. A label variable may stand for a graph, and the reverse. */
public sealed interface Template {
    Span span();

    /** {@code {l: t}}; a literal and {@code {l}} have an empty union as their target. */
    record Edge(LabelExpr label, Template target, Span span) implements Template {}

    /** Any number of operands; {@code {}} has none. */
    record Union(List<Template> operands, Span span) implements Template {}

    /** {@code $g}, as a use or where it is bound. */
    record Variable(String name, Span span) implements Template {}

    /** {@code doc("file")}. */
    record Doc(String file, Span span) implements Template {}

    /** {@code match("file", pattern)}, which is the same in UnCAL. */
    record Match(Expr.Match call) implements Template {
        @Override
        public Span span() {
            return call.span();
        }
    }

    /** {@code if c then t1 else t2}. */
    record If(Filter condition, Template then, Template otherwise, Span span) implements Template {}

    /** {@code let $g = t1 in t2}. */
    record Let(Variable variable, Template value, Template body, Span span) implements Template {}

    /** {@code letrec sfun f ... and sfun g ... in t}; {@code let sfun} means the same. */
    record Functions(List<Sfun> functions, Template body, Span span) implements Template {}

    /** {@code f(t)}: a call of an sfun, or else of an aggregate. */
    record Call(String function, Template argument, Span span) implements Template {}

    /** {@code first ?? second}. */
    record OrElse(Template first, Template second, Span span) implements Template {}

    /** {@code select t where ... order by ... limit n}. */
    record Select(
            boolean distinct, Template result, List<Clause> where, List<SortKey> order, Option<Amount> limit, Span span)
            implements Template {}

    /** What an {@link Update} does at each match. */
    enum Verb {
        REPLACE,
        EXTEND,
        DELETE,
        REMOVE
    }

    /**
     * {@code replace path -> $g by content in source where ...}, or {@code extend ... with}. The content of a
     * {@code delete} or a {@code remove} is an empty union.
     */
    record Update(
            Verb verb,
            PathExpr path,
            Variable match,
            Template content,
            Template source,
            List<Clause> where,
            Site site,
            Span span)
            implements Template {
        public Update along(PathExpr other) {
            return new Update(verb, other, match, content, source, where, site, span);
        }
    }

    /**
     * What an {@link Update} knows of a match beside its graph.
     *
     * @param wholeEdge whether the content stands in for the last edge, or beside it, rather than below it
     * @param label the variable for that edge's label
     * @param joined variables from around the update that were written in its {@code where}, so that a pattern joins them
     */
    record Site(boolean wholeEdge, Option<Variable> label, List<String> joined) {
        public static final Site GRAPH = new Site(false, Option.none(), List.empty());
    }

    /** One of UnCAL's constructors with markers. {@code cycle} is a {@link Call}, since an sfun may have that name. */
    sealed interface Marked extends Template {
        List<Template> operands();
    }

    /** {@code &y}. */
    record Output(Marker marker, Span span) implements Marked {
        @Override
        public List<Template> operands() {
            return List.empty();
        }
    }

    /** {@code &x := t}. */
    record Input(Marker marker, Template body, Span span) implements Marked {
        @Override
        public List<Template> operands() {
            return List.of(body);
        }
    }

    /** {@code (t1, t2)} or {@code t1 (+) t2}; {@code ()} has no operands. */
    record Disjoint(List<Template> operands, Span span) implements Marked {}

    /** {@code t1 @ t2}. */
    record Append(Template upper, Template lower, Span span) implements Marked {
        @Override
        public List<Template> operands() {
            return List.of(upper, lower);
        }
    }
}
