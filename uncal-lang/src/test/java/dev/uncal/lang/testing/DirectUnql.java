package dev.uncal.lang.testing;

import static dev.uncal.lang.testing.PlainValues.bisimilar;
import static dev.uncal.lang.testing.PlainValues.edge;
import static dev.uncal.lang.testing.PlainValues.flatten;
import static dev.uncal.lang.testing.PlainValues.node;
import static dev.uncal.lang.testing.PlainValues.union;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.label.LabelFunctions;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.unql.tree.Amount;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Query;
import dev.uncal.lang.internal.unql.tree.Sfun;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.TemplateAsLabel;
import dev.uncal.lang.testing.PlainNode.Edge;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The meaning of UnQL+ by enumerating bindings, as the oracle for the translation to UnCAL. It is eager and recursive,
 * so it is for small inputs, and for valid queries without {@code doc} whose label computations do not fail.
 */
public final class DirectUnql {
    /** The value of an absent variable or template. Where that makes no difference, it is an empty graph. */
    private static final PlainNode ABSENT = new PlainNode();

    private DirectUnql() {}

    /** {@code joined} holds the variables that the current {@code where} has bound. */
    record Scope(Map<String, Either<Label, PlainNode>> values, Set<String> joined, Map<String, Closure> sfuns) {
        Scope with(String name, Either<Label, PlainNode> value) {
            return new Scope(values.put(name, value), joined.add(name), sfuns);
        }

        Scope nested() {
            return new Scope(values, HashSet.empty(), sfuns);
        }

        Either<Label, PlainNode> get(String name) {
            return values.get(name).get();
        }

        boolean lacks(String name) {
            return get(name).exists(DirectUnql::isAbsent);
        }

        /** This scope after an edge that a path's variable stands for, or none if the variable names another. */
        List<Scope> step(String name, Label found) {
            if (!values.containsKey(name)) {
                return List.of(with(name, Either.left(found)));
            }
            List<Label> named =
                    get(name).fold(List::of, node -> node.labelledEdges().map(edge -> label(edge)));
            return List.of(this)
                    .filter(any -> named.exists(own ->
                            Relation.EQUAL.holds(own, found) || found.equals(Label.symbol(Labels.spelling(own)))));
        }

        /** This scope with the variable bound, or none if it is a join that fails. */
        List<Scope> bind(String name, Either<Label, PlainNode> value) {
            if (!joined.contains(name)) {
                return List.of(with(name, value));
            } else if (lacks(name)) {
                return List.empty();
            }
            boolean same = value.isLeft()
                    ? Relation.EQUAL.holds(get(name).getLeft(), value.getLeft())
                    : bisimilar(get(name).get(), value.get());
            return same ? List.of(this) : List.empty();
        }
    }

    /** A result is remembered before it is complete, which ties the knot on a cycle. */
    private record Closure(Sfun function, Supplier<Scope> scope, IdentityHashMap<PlainNode, PlainNode> results) {}

    record Place(PlainNode node, PathRest rest) {}

    /** The view, without ε edges. */
    public static Graph evaluate(Query query, Graph source) {
        Vector<PlainNode> nodes = Vector.fill(source.nodeCount(), PlainNode::new);
        for (int edge = 0; edge < source.edgeCount(); edge++) {
            nodes.get(source.source(edge)).edges.add(edge(source.label(edge), nodes.get(source.target(edge))));
        }
        Scope empty = new Scope(HashMap.empty(), HashSet.empty(), HashMap.empty());
        return flatten(graph(
                query.body(),
                empty.with("db", Either.right(nodes.get(source.root().get())))));
    }

    static PlainNode graph(Template template, Scope scope) {
        if (template instanceof Template.Edge edge) {
            return member(edge, scope);
        } else if (template instanceof Template.OrElse choice) {
            return graph(isMissing(choice.first(), scope) ? choice.second() : choice.first(), scope);
        } else if (template instanceof Template.Union union) {
            List<PlainNode> operands = union.operands().map(operand -> graph(operand, scope));
            return operands.size() == 1 ? operands.head() : union(operands);
        } else if (template instanceof Template.Variable variable) {
            return scope.get(variable.name()).getOrElseGet(DirectUnql::spelledValue);
        } else if (template instanceof Template.If choice) {
            return graph(holds(choice.condition(), scope) ? choice.then() : choice.otherwise(), scope);
        } else if (template instanceof Template.Let let) {
            return graph(let.body(), scope.with(let.variable().name(), Either.right(graph(let.value(), scope))));
        } else if (template instanceof Template.Functions group) {
            return unionOver(List.of(define(group.functions(), scope)), group.body());
        } else if (template instanceof Template.Call call
                && !scope.sfuns().containsKey(call.function())
                && LabelFunctions.spelled(call.function()).isDefined()) {
            LabelFunction function = LabelFunctions.spelled(call.function()).get();
            PlainNode argument = graph(call.argument(), scope);
            return isAbsent(argument)
                    ? ABSENT
                    : node(argument.labelledEdges().map(edge -> edge(function.apply(label(edge)), new PlainNode())));
        } else if (template instanceof Template.Call call) {
            PlainNode argument = graph(call.argument(), scope);
            return scope.sfuns()
                    .get(call.function())
                    .fold(() -> PlainTotals.of(call.function(), argument), sfun -> apply(sfun, argument));
        } else if (template instanceof Template.Select select) {
            PlainNode all = rows(select, bindings(select.where(), scope.nested()));
            PlainNode kept =
                    select.distinct() ? node(new TextbookPrimitives(all, PlainValues::bisimilar).distinct()) : all;
            return select.limit()
                    .map(amount -> ((Amount.Literal) amount).value())
                    .fold(() -> kept, count -> node(kept.labelledEdges().take(count)));
        }
        Template.Update update = (Template.Update) template;
        return new DirectUpdate(update, scope).of(unionOver(List.of(scope), update.source()));
    }

    private static PlainNode member(Template.Edge edge, Scope scope) {
        boolean isValue = edge.target() instanceof Template.Union below
                && below.operands().isEmpty();
        if (isValue && readsAbsent(edge.label(), scope)) {
            return ABSENT;
        }
        PlainNode target = graph(edge.target(), scope);
        return node(asLabels(List.of(edge.label()), scope)
                .filter(each -> !isAbsent(target))
                .map(each -> edge(label(edge.label(), each), target)));
    }

    private static boolean readsAbsent(LabelExpr label, Scope scope) {
        return label instanceof LabelExpr.Var variable
                ? scope.lacks(variable.name().text())
                : label.operands().exists(operand -> readsAbsent(operand, scope));
    }

    private static boolean isAbsent(PlainNode node) {
        return TreeMapper.same(node, ABSENT);
    }

    /** Whether {@code ??} passes over a template. */
    private static boolean isMissing(Template template, Scope scope) {
        if (template instanceof Template.Select select) {
            return select.limit().contains(new Amount.Literal(0))
                    || bindings(select.where(), scope.nested()).forAll(way -> isAbsent(graph(select.result(), way)));
        } else if (template instanceof Template.OrElse choice) {
            return isMissing(choice.first(), scope) && isMissing(choice.second(), scope);
        } else if (template instanceof Template.If choice) {
            return isMissing(holds(choice.condition(), scope) ? choice.then() : choice.otherwise(), scope);
        } else if (template instanceof Template.Let let) {
            return isMissing(let.body(), scope.with(let.variable().name(), Either.right(graph(let.value(), scope))));
        } else if (template instanceof Template.Call call
                && List.of("min", "max").contains(call.function())) {
            return !graph(call, scope).hasEdge();
        }
        return isAbsent(graph(template, scope));
    }

    private static Scope define(List<Sfun> functions, Scope outer) {
        AtomicReference<Scope> inner = new AtomicReference<>();
        Map<String, Closure> sfuns =
                functions.toMap(Sfun::name, f -> new Closure(f, inner::get, new IdentityHashMap<>()));
        inner.set(new Scope(outer.values(), HashSet.empty(), sfuns.merge(outer.sfuns())));
        return inner.get();
    }

    private static PlainNode apply(Closure closure, PlainNode argument) {
        if (!closure.results().containsKey(argument)) {
            PlainNode result = new PlainNode();
            closure.results().put(argument, result);
            for (Edge edge : argument.labelledEdges()) {
                for (Sfun.Case option : closure.function().cases()) {
                    List<Scope> ways = match(
                            option.edge(), node(List.of(edge)), closure.scope().get());
                    if (!ways.isEmpty()) {
                        result.join(unionOver(ways, option.result()));
                        break;
                    }
                }
            }
        }
        return closure.results().get(argument);
    }

    /** All patterns first, then all conditions: the plainest order, and the opposite of the translation's. */
    static List<Scope> bindings(List<Clause> where, Scope scope) {
        List<Scope> ways = List.of(scope);
        for (Clause clause : where) {
            if (clause instanceof Clause.Match match) {
                ways = ways.flatMap(way -> match(match.pattern(), graph(match.source(), way), way));
            } else if (clause instanceof Clause.OptionalMatch optional) {
                ways = ways.flatMap(way -> match(optional.pattern(), graph(optional.source(), way), way)
                        .orElse(() -> List.of(optional.pattern()
                                .variables()
                                .map(Template.Variable::name)
                                .removeAll(way.joined())
                                .foldLeft(way, (row, name) -> row.with(name, Either.right(ABSENT))))));
            } else if (clause instanceof Clause.Capture capture) {
                ways = ways.flatMap(way -> asLabels(capture.label(), way)
                        .flatMap(each -> captured(capture.regex(), label(capture.label(), each), way)));
            }
        }
        return ways.filter(way -> where.forAll(clause -> !(clause instanceof Filter filter) || holds(filter, way)));
    }

    private static List<Scope> captured(String regex, Label label, Scope scope) {
        String text = Labels.textOf(label);
        Matcher match = Pattern.compile(regex).matcher(text == null ? "" : text);
        List<Scope> ways = text != null && match.matches() ? List.of(scope) : List.empty();
        for (MatchResult opening :
                Pattern.compile("\\(\\?<(\\w+)>").matcher(regex).results().toList()) {
            String name = opening.group(1);
            ways = ways.flatMap(way -> way.bind(
                    name, Either.right(spelledValue(Label.text(Objects.requireNonNullElse(match.group(name), ""))))));
        }
        return ways;
    }

    private static List<Scope> match(GraphPattern pattern, PlainNode node, Scope scope) {
        if (isAbsent(node)) {
            return List.empty();
        } else if (pattern instanceof GraphPattern.Bind bind) {
            return scope.bind(bind.variable().name(), Either.right(node));
        }
        return ((GraphPattern.Members) pattern)
                .members()
                .foldLeft(List.of(scope), (ways, member) -> ways.flatMap(way -> match(member, node, way)));
    }

    private static List<Scope> match(GraphPattern.Member member, PlainNode node, Scope scope) {
        if (member.way().exists(path -> !path.variables().isEmpty())) {
            return matchNamed(member.way().get().operands(), member.below(), node, scope);
        } else if (member.way().isRight()) {
            return ends(member.way().get(), node).flatMap(end -> match(member.below(), end, scope));
        }
        return node.labelledEdges()
                .flatMap(edge -> scope.bind(member.way().getLeft().name(), Either.left(label(edge)))
                        .flatMap(way -> match(member.below(), edge.target(), way)));
    }

    /** A path of three parts, of which the second is a variable. */
    private static List<Scope> matchNamed(List<PathExpr> parts, GraphPattern below, PlainNode node, Scope scope) {
        return ends(parts.head(), node)
                .flatMap(PlainNode::labelledEdges)
                .flatMap(edge -> scope.step(parts.get(1).variables().head().name(), label(edge))
                        .flatMap(way -> ends(parts.last(), edge.target()).flatMap(end -> match(below, end, way))));
    }

    /** Where the path leads: once for each last edge, and once for the empty path. */
    private static List<PlainNode> ends(PathExpr path, PlainNode start) {
        IdentityHashMap<Edge, Boolean> lastEdges = new IdentityHashMap<>();
        LinkedHashSet<Place> seen = new LinkedHashSet<>();
        ArrayDeque<Place> open = new ArrayDeque<>();
        open.add(new Place(start, PathRest.of(path)));
        List<PlainNode> ends = PathRest.of(path).matches() ? List.of(start) : List.empty();
        while (!open.isEmpty()) {
            Place place = open.remove();
            for (Edge edge : place.node().labelledEdges()) {
                Place below = new Place(edge.target(), place.rest().after(edge, place.node()));
                if (below.rest().matches() && lastEdges.put(edge, true) == null) {
                    ends = ends.prepend(edge.target());
                }
                if (seen.add(below)) {
                    open.add(below);
                }
            }
        }
        return ends.reverse();
    }

    private static boolean holds(Filter filter, Scope scope) {
        if (filter instanceof Filter.Not not) {
            return !holds(not.operand(), scope);
        } else if (filter instanceof Filter.And and) {
            return holds(and.left(), scope) && holds(and.right(), scope);
        } else if (filter instanceof Filter.Or or) {
            return holds(or.left(), scope) || holds(or.right(), scope);
        } else if (filter instanceof Filter.IsEmpty empty) {
            return !graph(empty.graph(), scope).hasEdge();
        } else if (filter instanceof Filter.Bisimilar test) {
            List<PlainNode> sides = List.of(test.left(), test.right()).map(side -> graph(side, scope));
            return !sides.exists(DirectUnql::isAbsent) && bisimilar(sides.head(), sides.last());
        }
        Condition condition = ((Filter.OnLabels) filter).test();
        if (condition instanceof Condition.Compare test) {
            return asLabels(List.of(test.left(), test.right()), scope)
                    .exists(way -> test.relation().holds(label(test.left(), way), label(test.right(), way)));
        } else if (condition instanceof Condition.HasKind kind) {
            return asLabels(List.of(kind.operand()), scope)
                    .exists(way -> kind.test().holds(label(kind.operand(), way)));
        }
        return ((Condition.Constant) condition).value();
    }

    /** Every way to let the graph variables in the expressions stand for a label that leaves them. */
    private static List<Scope> asLabels(List<LabelExpr> exprs, Scope scope) {
        return exprs.foldLeft(List.of(scope), (ways, expr) -> ways.flatMap(way -> asLabels(expr, way)));
    }

    private static List<Scope> asLabels(LabelExpr expr, Scope scope) {
        if (expr instanceof LabelExpr.Call call && call.function() instanceof TemplateAsLabel total) {
            return graph(total.graph(), scope)
                    .labelledEdges()
                    .map(edge -> scope.with(total.spelling(), Either.left(label(edge))));
        } else if (expr instanceof LabelExpr.Call call) {
            return asLabels(call.operands(), scope);
        } else if (expr instanceof LabelExpr.Var variable) {
            String name = variable.name().text();
            if (scope.get(name).isRight()) {
                return scope.get(name).get().labelledEdges().map(edge -> scope.with(name, Either.left(label(edge))));
            }
        }
        return List.of(scope);
    }

    private static Label label(LabelExpr expr, Scope scope) {
        if (expr instanceof LabelExpr.Call call && call.function() instanceof TemplateAsLabel total) {
            return scope.get(total.spelling()).getLeft();
        } else if (expr instanceof LabelExpr.Call call) {
            return call.function()
                    .apply(call.operands().map(operand -> label(operand, scope)).toJavaArray(Label[]::new));
        } else if (expr instanceof LabelExpr.Var variable) {
            return scope.get(variable.name().text()).getLeft();
        }
        return ((LabelExpr.Constant) expr).value();
    }

    private static PlainNode spelledValue(Label label) {
        Label value = label instanceof Label.Symbol symbol ? Label.text(symbol.name()) : label;
        return node(List.of(edge(value, new PlainNode())));
    }

    private static PlainNode rows(Template.Select select, List<Scope> ways) {
        if (select.order().isEmpty()) {
            return unionOver(ways, select.result());
        }
        List<PlainOrder.Row> rows = ways.map(way -> new PlainOrder.Row(
                select.order()
                        .map(key -> asLabels(key.label(), way).headOption().map(first -> label(key.label(), first))),
                graph(select.result(), way).labelledEdges()));
        return node(PlainOrder.sorted(rows, select.order().map(key -> key.descending())));
    }

    static PlainNode unionOver(List<Scope> ways, Template template) {
        return union(ways.map(way -> graph(template, way)));
    }

    static Label label(Edge edge) {
        return edge.label().value().get();
    }
}
