package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.Survey;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/**
 * The clauses of one query, as loops around its result. Patterns give the loops, in the order written, and each
 * condition is tested in the first loop that has all its variables.
 */
final class Where {
    /** What a join calls the second occurrence of its variable: a name that no user can write. */
    private static final String AGAIN = "";

    /** One level of the nest, and the conditions that are tested right inside it. */
    private static final class Loop {
        final List<Name> binds;
        final UnaryOperator<Expr> wrap;
        Option<Condition> test = Option.none();

        Loop(List<Name> binds, UnaryOperator<Expr> wrap) {
            this.binds = binds;
            this.wrap = wrap;
        }
    }

    /** A condition, and the scope and the number of loops where it was written. */
    private record Pending(Filter filter, QueryScope scope, int loops) {}

    private final Desugarer desugarer;
    private final Names names;
    private final ArrayList<Loop> loops = new ArrayList<>();
    private final ArrayList<Pending> pending = new ArrayList<>();
    private Set<String> boundHere;
    private QueryScope scope;

    Where(Desugarer desugarer, QueryScope outer, List<Clause> clauses) {
        this(desugarer, outer, HashSet.empty());
        addAll(clauses);
    }

    /** Without clauses yet; a pattern that repeats one of the given variables joins with it. */
    Where(Desugarer desugarer, QueryScope outer, Set<String> alreadyBound) {
        this.desugarer = desugarer;
        names = desugarer.names;
        scope = outer.barred("a nested query");
        boundHere = alreadyBound;
        loops.add(new Loop(List.empty(), body -> body));
    }

    void addAll(List<Clause> clauses) {
        for (Clause clause : clauses) {
            if (clause instanceof Clause.Match match) {
                match(match.pattern(), match.source());
            } else if (clause instanceof Clause.OptionalMatch optional) {
                optional(optional);
            } else if (clause instanceof Clause.Capture capture) {
                capture(capture);
            } else {
                require((Filter) clause);
            }
        }
        placeConditions();
    }

    void addOnly(GraphPattern pattern, Expr graph) {
        match(pattern, graph);
        placeConditions();
    }

    /** What the result sees. */
    QueryScope scope() {
        return scope;
    }

    /** The union of the result over all ways to satisfy the clauses. */
    Expr around(Expr result) {
        return List.ofAll(loops)
                .foldRight(
                        result,
                        (loop, inner) -> loop.wrap.apply(loop.test.fold(() -> inner, test -> Core.when(test, inner))));
    }

    /** The result's union if there is a way to satisfy the clauses, and else the alternative. */
    Expr aroundOrElse(Expr result, Expr alternative) {
        if (loops.size() == 1) {
            return loops.get(0).test.fold(() -> result, test -> Core.choose(test, result, alternative));
        }
        Span span = result.span();
        return Core.choose(Core.hasEdges(around(Core.evidence(span)), span), around(result), alternative);
    }

    /** Nothing matches in what is absent, or joins with it. Both are known ahead of the pattern's loops, as an index needs. */
    private void match(GraphPattern pattern, Template source) {
        joinSteps(pattern);
        List<Template.Variable> joined = pattern.variables().filter(variable -> boundHere.contains(variable.name()));
        Present present =
                Present.of(scope, desugarer.absences.needs(source, scope).appendAll(joined));
        if (!present.isCertain()) {
            scope = present.scope();
            addLoop(present.binds(), present.guard());
        }
        for (Condition test : desugarer.absences.presence(source, scope)) {
            addLoop(List.empty(), body -> Core.when(test, body));
        }
        match(pattern, desugarer.template(source, scope));
    }

    /** A step of a path never shadows a variable from further out. */
    private void joinSteps(GraphPattern pattern) {
        boundHere = boundHere.addAll(
                pattern.stepVariables().map(Template.Variable::name).filter(scope.variables()::containsKey));
    }

    private void optional(Clause.OptionalMatch clause) {
        joinSteps(clause.pattern());
        Where pattern = new Where(desugarer, scope, boundHere);
        pattern.addAll(List.of(new Clause.Match(clause.pattern(), clause.source(), clause.span())));
        List<QueryScope.Variable> variables = clause.pattern()
                .variables()
                .filter(variable ->
                        !boundHere.contains(variable.name()) && !desugarer.parameters.isParameter(variable, scope))
                .distinctBy(Template.Variable::name)
                .map(variable -> pattern.scope.variable(variable.name(), variable.span()));
        OptionalRows rows = new OptionalRows(names, clause.span());
        addLoop(List.of(rows.row()), body -> rows.around(body, pattern, variables));
        for (QueryScope.Variable variable : variables) {
            Name name = variable.name();
            scope = scope.with(name.text(), new QueryScope.Variable(name, variable.isLabel(), Option.some(rows)));
        }
        boundHere = pattern.boundHere;
    }

    private void match(GraphPattern written, Expr graph) {
        GraphPattern pattern = desugarer.parameters.filled(written, scope);
        if (pattern instanceof GraphPattern.Bind bind) {
            Name name = bindGraph(bind.variable());
            addLoop(List.of(name), body -> new Expr.Let(name, graph, body, bind.span()));
            return;
        }
        List<GraphPattern.Member> members = ((GraphPattern.Members) pattern).members();
        if (members.size() > 1 && !(graph instanceof Expr.Var)) {
            Name name = names.invented("from");
            addLoop(List.of(name), body -> new Expr.Let(name, graph, body, pattern.span()));
            match(pattern, new Expr.Var(name, graph.span()));
        } else {
            members.forEach(member -> follow(member, graph));
        }
    }

    private void capture(Clause.Capture clause) {
        CaptureClause capture = new CaptureClause(clause, scope, desugarer);
        addLoop(List.empty(), capture::around);
        CaptureClause.variables(clause).forEach(group -> match(new GraphPattern.Bind(group), capture.valueOf(group)));
    }

    private void follow(GraphPattern.Member member, Expr graph) {
        for (NamedStep step : member.way().toOption().flatMap(NamedStep::firstIn)) {
            followStep(step, member, graph);
            return;
        }
        Name label = member.way().fold(this::bindLabel, path -> names.invented("l"));
        Name below =
                member.below() instanceof GraphPattern.Bind bind ? bindGraph(bind.variable()) : names.invented("g");
        UnaryOperator<Expr> wrap = member.way()
                .fold(
                        variable -> body -> new Expr.Rec(label, below, body, graph, member.span()),
                        path -> body -> new PathSearch(names, path, label, below, member.span()).around(body, graph));
        addLoop(List.of(label, below), wrap);
        if (member.below() instanceof GraphPattern.Members) {
            match(member.below(), new Expr.Var(below, member.below().span()));
        }
    }

    private void followStep(NamedStep step, GraphPattern.Member member, Expr graph) {
        if (!step.before().isEmpty()) {
            follow(step.below(member), graph);
            return;
        }
        Template.Variable label = step.labelIn(scope, names);
        follow(step.from(label, member), graph);
        step.test(label).forEach(this::require);
    }

    private Name bindGraph(Template.Variable variable) {
        Name name = names.written(variable.name());
        if (boundHere.contains(variable.name()) || desugarer.parameters.isParameter(variable, scope)) {
            Filter same =
                    new Filter.Bisimilar(variable, new Template.Variable(AGAIN, variable.span()), variable.span());
            pending.add(new Pending(same, scope.withGraph(AGAIN, name), 0));
        } else {
            scope = scope.withGraph(variable.name(), name);
            boundHere = boundHere.add(variable.name());
        }
        return name;
    }

    /** Binds a variable as a pattern would, to the label of a loop that is around these clauses. */
    void addOuterLabel(Template.Variable variable, Name label) {
        if (desugarer.parameters.isParameter(variable, scope)) {
            Condition fits = Core.passes(Name.of(AGAIN), desugarer.parameters.stepOf(variable));
            pending.add(new Pending(new Filter.OnLabels(fits), scope.withLabel(AGAIN, label), 0));
        } else {
            bindLabel(variable, label);
        }
    }

    private Name bindLabel(Template.Variable variable) {
        return bindLabel(variable, names.written(variable.name()));
    }

    private Name bindLabel(Template.Variable variable, Name name) {
        if (boundHere.contains(variable.name())) {
            Span span = variable.span();
            LabelExpr first = new LabelExpr.Var(Name.of(variable.name()), span);
            Condition same =
                    new Condition.Compare(Relation.EQUAL, first, new LabelExpr.Var(Name.of(AGAIN), span), span);
            pending.add(new Pending(new Filter.OnLabels(same), scope.withLabel(AGAIN, name), 0));
        } else {
            scope = scope.withLabel(variable.name(), name);
            boundHere = boundHere.add(variable.name());
        }
        return name;
    }

    private void addLoop(List<Name> binds, UnaryOperator<Expr> wrap) {
        loops.add(new Loop(binds, wrap));
    }

    private void require(Filter filter) {
        if (filter instanceof Filter.And and) {
            require(and.left());
            require(and.right());
        } else {
            pending.add(new Pending(filter, scope, loops.size()));
        }
    }

    /** A condition that can fail stays behind everything written before it, since any of that may be its guard. */
    private void placeConditions() {
        int deepest = 0;
        for (Pending condition : pending) {
            Condition test = desugarer.filters.condition(
                    condition.filter(), condition.scope().orElse(scope));
            Survey survey = Survey.of(test);
            int level = List.ofAll(loops).lastIndexWhere(loop -> loop.binds.exists(name -> survey.uses(name) > 0));
            level = Math.max(level, survey.mayFail() ? Math.max(deepest, condition.loops() - 1) : 0);
            deepest = Math.max(deepest, level);
            Loop loop = loops.get(level);
            loop.test = Option.some(loop.test.fold(() -> test, earlier -> Core.both(earlier, test)));
        }
    }
}
