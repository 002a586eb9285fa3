package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.GraphPattern.Member;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.Template.Site;
import dev.uncal.lang.internal.unql.tree.Template.Update;
import dev.uncal.lang.internal.unql.tree.Template.Variable;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * A path, cut at its first variable, which no automaton can read. So {@code a.$k.b} becomes three patterns or two updates,
 * one inside the other. Parameters are constants by now.
 */
record NamedStep(List<PathExpr> before, Variable variable, List<PathExpr> after) {
    static Option<NamedStep> firstIn(PathExpr path) {
        List<PathExpr> parts = IndexedPath.parts(path);
        return parts.indexWhereOption(part -> !part.variables().isEmpty()).map(at -> {
            Variable variable = parts.get(at).variables().head();
            if (!(parts.get(at) instanceof PathExpr.Named)) {
                throw misplaced(
                        variable,
                        "among alternatives or under `*`, `+` or `?`",
                        "write it between dots, as in `_*.$" + variable.name() + ".name`");
            }
            return new NamedStep(parts.take(at), variable, parts.drop(at + 1));
        });
    }

    /** What binds the edge's label: the variable itself, unless it has a value already. */
    Variable labelIn(QueryScope scope, Names names) {
        return scope.variables().containsKey(variable.name()) ? names.variable("key", variable.span()) : variable;
    }

    /** That the label is the variable's value, or the key with its text. */
    Option<Filter> test(Variable label) {
        Span span = variable.span();
        LabelExpr found = new LabelExpr.Var(Name.of(label.name()), span);
        LabelExpr value = new LabelExpr.Var(Name.of(variable.name()), span);
        LabelExpr key = new LabelExpr.Call(Conversion.SYMBOL, List.of(value), span);
        return Option.when(
                !label.equals(variable),
                () -> List.of(key, value)
                        .<Filter>map(wanted ->
                                new Filter.OnLabels(new Condition.Compare(Relation.EQUAL, found, wanted, span)))
                        .reduceLeft((a, b) -> new Filter.Or(a, b, span)));
    }

    /** The member with only the steps before the variable as its path. */
    Member below(Member whole) {
        GraphPattern rest = along(after.prepend(new PathExpr.Named(variable)), whole.below());
        return new Member(Either.right(joined(before)), rest, whole.span());
    }

    /** The member from the variable's edge on. */
    Member from(Variable label, Member whole) {
        return new Member(Either.left(label), along(after, whole.below()), whole.span());
    }

    /** An update that ends at the variable's edge, and there does the rest. */
    Update cut(Update whole, QueryScope scope, Names names) {
        Span span = variable.span();
        PathExpr path = joined(before.append(new PathExpr.Step(List.empty(), true, span)));
        Variable label = labelIn(scope, names);
        List<Clause> test = List.ofAll(test(label));
        Site site = whole.site();
        if (after.isEmpty() && site.label().isEmpty()) {
            Site named = new Site(site.wholeEdge(), Option.some(label), site.joined());
            List<Clause> where = whole.where().prependAll(test);
            return new Update(
                    whole.verb(), path, whole.match(), whole.content(), whole.source(), where, named, whole.span());
        }
        if (path.length().isEmpty() || after.forAll(NamedStep::mayBeEmpty)) {
            throw misplaced(
                    variable,
                    "at this place of an update's path",
                    "write the steps before it without `*`, `+` or `?`, and none or at least one after it");
        }
        Variable node = names.variable("node", span);
        Site inner = new Site(site.wholeEdge(), site.label(), site.joined().append(variable.name()));
        Update rest = new Update(
                whole.verb(), joined(after), whole.match(), whole.content(), node, whole.where(), inner, whole.span());
        Site outer = new Site(false, Option.some(label), List.empty());
        return new Update(Template.Verb.REPLACE, path, node, rest, whole.source(), test, outer, whole.span());
    }

    private static boolean mayBeEmpty(PathExpr path) {
        if (path instanceof PathExpr.Sequence) {
            return path.operands().forAll(NamedStep::mayBeEmpty);
        }
        return (path instanceof PathExpr.Repeat repeat && repeat.optional())
                || path.operands().exists(NamedStep::mayBeEmpty);
    }

    private static GraphPattern along(List<PathExpr> parts, GraphPattern end) {
        if (parts.isEmpty()) {
            return end;
        }
        Span span = parts.head().span().to(end.span());
        return new GraphPattern.Members(List.of(new Member(Either.right(joined(parts)), end, span)), span);
    }

    private static PathExpr joined(List<PathExpr> parts) {
        return IndexedPath.sequence(parts, parts.head().span().to(parts.last().span()));
    }

    private static UncalException misplaced(Variable variable, String place, String hint) {
        return UncalException.badInput(Diagnostic.at(
                        variable.span(), "`$" + variable.name() + "` is no parameter, so it cannot stand " + place)
                .withHint(hint)
                .withHint("or give it a value with --arg " + variable.name() + "=TEXT"));
    }
}
