package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.ParameterBinder;
import dev.uncal.lang.internal.syntax.Parameters;
import dev.uncal.lang.internal.unql.tree.Amount;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A pattern never binds a parameter anew: it matches the parameter's value, as if that were written there. */
record ParameterPatterns(ParameterBinder binder) {
    /** The source and the parameters. A string or a number is a label. */
    QueryScope outermost() {
        return binder.parameters().values().foldLeft(QueryScope.OUTERMOST, (scope, parameter) -> {
            Name name = Name.of(parameter._1());
            return parameter._2().scalar().isDefined()
                    ? scope.withLabel(name.text(), name)
                    : scope.withGraph(name.text(), name);
        });
    }

    boolean isParameter(Template.Variable variable, QueryScope scope) {
        return valueOf(variable, scope).isDefined();
    }

    /** With literals for the parameters. One that is an array or an object stays, to be joined with. */
    GraphPattern filled(GraphPattern pattern, QueryScope scope) {
        if (pattern instanceof GraphPattern.Bind bind
                && valueOf(bind.variable(), scope)
                        .flatMap(Parameters.Value::scalar)
                        .isDefined()) {
            Span span = bind.span();
            PathExpr step =
                    new PathExpr.Step(List.of(binder.labelOf(bind.variable().name(), span)), false, span);
            GraphPattern anything = new GraphPattern.Members(List.empty(), span);
            return new GraphPattern.Members(List.of(new GraphPattern.Member(Either.right(step), anything, span)), span);
        }
        return pattern instanceof GraphPattern.Members all
                ? new GraphPattern.Members(all.members().map(member -> filled(member, scope)), all.span())
                : pattern;
    }

    GraphPattern.Member filled(GraphPattern.Member member, QueryScope scope) {
        Either<Template.Variable, PathExpr> way = member.way().map(path -> filled(path, scope));
        if (way.isLeft() && isParameter(way.getLeft(), scope)) {
            way = Either.right(stepOf(way.getLeft()));
        }
        return new GraphPattern.Member(way, filled(member.below(), scope), member.span());
    }

    PathExpr filled(PathExpr path, QueryScope scope) {
        if (path instanceof PathExpr.Named named && isParameter(named.variable(), scope)) {
            return stepOf(named.variable());
        } else if (path instanceof PathExpr.GivenIndex index) {
            return new PathExpr.Index(numberOf(index.position(), scope, true), path.span());
        }
        List<PathExpr> operands = path.operands().map(operand -> filled(operand, scope));
        if (path instanceof PathExpr.Sequence) {
            return new PathExpr.Sequence(operands, path.span());
        } else if (path instanceof PathExpr.Repeat repeat) {
            return new PathExpr.Repeat(operands.head(), repeat.optional(), repeat.repeated(), path.span());
        }
        return path instanceof PathExpr.Choice ? new PathExpr.Choice(operands, path.span()) : path;
    }

    /** An edge whose label is the key or the string with a parameter's text. */
    PathExpr.Step stepOf(Template.Variable parameter) {
        Label value = binder.labelOf(parameter.name(), parameter.span());
        return new PathExpr.Step(List.of(Conversion.SYMBOL.of(value), value), false, parameter.span());
    }

    Option<Integer> limitOf(Template.Select select, QueryScope scope) {
        return select.limit().map(amount -> numberOf(amount, scope, false));
    }

    /** Only a number can stand here, so the text of one will do. */
    private int numberOf(Amount amount, QueryScope scope, boolean signed) {
        if (amount instanceof Amount.Literal number) {
            return number.value();
        }
        Template.Variable variable = ((Amount.Parameter) amount).variable();
        String name = variable.name();
        if (!isParameter(variable, scope)) {
            throw UncalException.badInput(Diagnostic.at(
                            variable.span(), "a number or a parameter belongs here, but `$" + name + "` is neither")
                    .withHint("to give it a value from outside, use --arg " + name + "=NUMBER"));
        }
        Label value = binder.labelOf(name, variable.span());
        String text = Labels.spelling(value);
        if (!text.matches(signed ? "-?[0-9]{1,9}" : "[0-9]{1,9}")) {
            throw UncalException.badInput(Diagnostic.at(
                    variable.span(),
                    "a whole number " + (signed ? "of at most nine digits" : "from 0 to 999999999")
                            + " belongs here, but `$" + name + "` is " + value));
        }
        return Integer.parseInt(text);
    }

    private Option<Parameters.Value> valueOf(Template.Variable variable, QueryScope scope) {
        return scope.variables().get(variable.name()).flatMap(bound -> binder.valueOf(bound.name()));
    }
}
