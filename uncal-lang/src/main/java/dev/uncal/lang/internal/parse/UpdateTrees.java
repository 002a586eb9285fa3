package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.GraphPattern.Member;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.Template.Site;
import dev.uncal.lang.internal.unql.tree.Template.Variable;
import dev.uncal.lang.internal.unql.tree.Template.Verb;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * Builds one update. Where patterns lead to its target in place of a path, it becomes updates inside one another, one for
 * each variable on the way down. The innermost gets all that is left of the {@code where}.
 */
final class UpdateTrees {
    /** A part of the way down, and the variables for its last edge. */
    private record Level(PathExpr path, Option<Variable> label, Variable below) {
        static Level of(Either<Variable, PathExpr> way, Variable below) {
            return new Level(
                    way.getOrElseGet(label -> Patterns.wildcard(label.span())),
                    way.swap().toOption(),
                    below);
        }

        Level after(PathExpr before) {
            return new Level(
                    new PathExpr.Sequence(List.of(before, path), before.span().to(path.span())), label, below);
        }
    }

    private final Verb verb;
    private final UpdateTarget target;
    private final Template content;
    private final Span span;
    private List<Clause> where;
    private int invented;

    UpdateTrees(Verb verb, UpdateTarget target, Template content, List<Clause> where, Span span) {
        this.verb = verb;
        this.target = target;
        this.content = content;
        this.where = where;
        this.span = span;
    }

    /** {@code replace path -> target by content in source where ...}. */
    Template along(PathExpr path, Template source) {
        if (target.way().isEmpty()) {
            return nested(List.of(new Level(path, Option.none(), target.graph())), source, List.empty());
        }
        Level edge = Level.of(target.way().get(), target.graph());
        return update(
                target.parent()
                        .fold(
                                () -> List.of(edge.after(path)),
                                parent -> List.of(new Level(path, Option.none(), parent), edge)),
                source);
    }

    /** {@code replace target by content where ...}, which changes the graph that the patterns start from. */
    Template byPatterns() {
        List<Level> levels =
                target.parent().toList().map(parent -> Level.of(target.way().get(), target.graph()));
        Template source = target.parent().getOrElse(target.graph());
        int before = where.size();
        while (source instanceof Variable wanted) {
            int at = where.take(before).indexWhere(clause -> binds(clause, wanted));
            if (at < 0) {
                break;
            }
            if (!(where.get(at) instanceof Clause.Match match
                    && match.pattern() instanceof GraphPattern.Members members)) {
                throw notBelowAnEdge(wanted);
            }
            where = where.removeAt(at);
            levels = levels.prependAll(descend(members, match.source(), wanted, at));
            source = match.source();
            before = at;
        }
        if (levels.isEmpty()) {
            throw notBelowAnEdge(target.graph());
        }
        boolean namesBoundEdge = target.way().isDefined() && target.parent().isEmpty();
        return update(namesBoundEdge ? levels.init().append(named(levels.last())) : levels, source);
    }

    /** The way through one pattern. Its other members go back into the {@code where}, at the pattern's place. */
    private List<Level> descend(GraphPattern.Members pattern, Template graph, Variable wanted, int place) {
        int at = pattern.members().indexWhere(each -> binds(each.below(), wanted));
        Member member = pattern.members().get(at);
        List<Level> levels;
        if (member.below() instanceof GraphPattern.Members inner) {
            Variable between = invent(inner.span());
            levels = descend(inner, between, wanted, place);
            levels = member.way().isRight() && inner.members().size() == 1
                    ? levels.tail().prepend(levels.head().after(member.way().get()))
                    : levels.prepend(Level.of(member.way(), between));
        } else {
            levels = List.of(Level.of(member.way(), ((GraphPattern.Bind) member.below()).variable()));
        }
        List<Member> others = pattern.members().removeAt(at);
        if (!others.isEmpty()) {
            where = where.insert(
                    place, new Clause.Match(new GraphPattern.Members(others, pattern.span()), graph, pattern.span()));
        }
        return levels;
    }

    /** The target names the edge that a pattern has bound. It may add a variable for its label, but no test. */
    private Level named(Level bound) {
        Either<Variable, PathExpr> way = target.way().get();
        if (way.isLeft()
                && bound.label()
                        .forAll(label -> label.name().equals(way.getLeft().name()))) {
            return new Level(bound.path(), bound.label().orElse(way.swap().toOption()), bound.below());
        }
        if (way.isRight()
                && lastStep(bound.path()).span().text().equals(way.get().span().text())) {
            return bound;
        }
        throw SyntaxErrors.error(
                way.fold(Variable::span, PathExpr::span),
                "the `where` has another label on the edge above `$"
                        + bound.below().name() + "`",
                "write the edge as its pattern does, or say where it starts, as in `{b: $g} under $p`");
    }

    private Template update(List<Level> levels, Template source) {
        if (levels.size() > 1) {
            levels.map(Level::path).find(path -> path.length().isEmpty()).forEach(path -> {
                throw SyntaxErrors.error(
                        path.span(),
                        "this path has no fixed length, so it cannot be one of several that lead to the target",
                        "give the whole way as one path, as in `replace _*.a.b -> $g by ... in $db`");
            });
        }
        return nested(levels, source, List.empty());
    }

    private Template nested(List<Level> levels, Template source, List<String> joined) {
        Level level = levels.head();
        if (levels.size() == 1) {
            Site site = new Site(target.way().isDefined(), level.label(), joined);
            return new Template.Update(verb, level.path(), level.below(), content, source, where, site, span);
        }
        List<String> bound =
                joined.append(level.below().name()).appendAll(level.label().map(Variable::name));
        Template inner = nested(levels.tail(), level.below(), bound);
        Site site = new Site(false, level.label(), joined);
        return new Template.Update(Verb.REPLACE, level.path(), level.below(), inner, source, List.empty(), site, span);
    }

    /** A variable that the program does not mention. */
    private Variable invent(Span place) {
        String name = "node" + ++invented;
        return place.source().text().contains("$" + name) ? invent(place) : new Variable(name, place);
    }

    private static boolean binds(Clause clause, Variable wanted) {
        return clause instanceof Clause.Match match
                ? binds(match.pattern(), wanted)
                : clause instanceof Clause.OptionalMatch optional && binds(optional.pattern(), wanted);
    }

    private static boolean binds(GraphPattern pattern, Variable wanted) {
        return pattern instanceof GraphPattern.Bind bind
                ? bind.variable().name().equals(wanted.name())
                : ((GraphPattern.Members) pattern).members().exists(member -> binds(member.below(), wanted));
    }

    private static PathExpr lastStep(PathExpr path) {
        return path instanceof PathExpr.Sequence sequence
                ? lastStep(sequence.parts().last())
                : path;
    }

    private static UncalException notBelowAnEdge(Variable variable) {
        return SyntaxErrors.error(
                variable.span(),
                "no pattern of this `where` binds `$" + variable.name()
                        + "` below an edge, so nothing says where it is",
                "bind it without `optional`, as in `where {a: $" + variable.name() + "} in $db`");
    }
}
