package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.label.Aggregation;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.label.LabelFunctions;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.ParameterBinder;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * The variables and functions that a template sees.
 *
 * @param cases for each group of functions whose definition encloses the template, what may be called there
 * @param allowsMarkers whether the template may have other markers than the one root
 */
record QueryScope(
        Map<String, Variable> variables,
        Map<String, FunctionGroup> functions,
        Map<FunctionGroup, Case> cases,
        boolean allowsMarkers) {
    static final QueryScope OUTERMOST = new QueryScope(
            HashMap.of(Name.DB.text(), new Variable(Name.DB, false)), HashMap.empty(), HashMap.empty(), true);

    /** @param rows where its value is kept, if it may be absent; then only {@link Present} can read it */
    record Variable(Name name, boolean isLabel, Option<OptionalRows> rows) {
        Variable(Name name, boolean isLabel) {
            this(name, isLabel, Option.none());
        }
    }

    /**
     * @param below the graph right below the case's edge
     * @param barrier what stands between the case and the template, and allows no recursive call
     */
    record Case(Name below, Option<String> barrier) {}

    Variable variable(String text, Span place) {
        return variables.get(text).getOrElseThrow(() -> {
            Diagnostic problem = Diagnostic.at(place, "`$" + text + "` is not bound here");
            return UncalException.badInput(
                    Spelling.nearest(text, variables.keySet().toSortedSet())
                            .map(near -> problem.withHint("did you mean `$" + near + "`?"))
                            .getOrElse(() -> problem.withHint(
                                            "bind it with a pattern, as in `where {name: $" + text + "} in $db`")
                                    .withHint(ParameterBinder.hintFor(text))));
        });
    }

    FunctionGroup function(Template.Call call) {
        return functions.get(call.function()).getOrElseThrow(() -> {
            if (call.function().equals("match")) {
                return UncalException.badInput(Diagnostic.at(call.span(), "`match` needs a file and a pattern's name")
                        .withHint("write " + Expr.Match.FORM));
            }
            String hint = Spelling.nearest(
                            call.function(),
                            functions
                                    .keySet()
                                    .toSortedSet()
                                    .add("isempty")
                                    .add("doc")
                                    .addAll(List.of(Aggregation.values()).map(Aggregation::toString)))
                    .map(near -> "did you mean `" + near + "`?")
                    .getOrElse("define it with `letrec sfun " + call.function() + "({$l: $g}) = ... in ...`");
            return UncalException.badInput(
                    Diagnostic.at(call.span(), "there is no function `" + call.function() + "` here")
                            .withHint(hint));
        });
    }

    /** The label function of that name, unless an sfun hides it. */
    Option<LabelFunction> labelFunction(String name) {
        return functions.containsKey(name) ? Option.none() : LabelFunctions.spelled(name);
    }

    QueryScope with(String text, Variable variable) {
        return new QueryScope(variables.put(text, variable), functions, cases, allowsMarkers);
    }

    QueryScope withGraph(String text, Name name) {
        return with(text, new Variable(name, false));
    }

    QueryScope withLabel(String text, Name name) {
        return with(text, new Variable(name, true));
    }

    /** With the other's variables as well, where this has none of that name. */
    QueryScope orElse(QueryScope other) {
        return new QueryScope(variables.merge(other.variables), functions, cases, allowsMarkers);
    }

    QueryScope withFunction(String name, FunctionGroup group) {
        return new QueryScope(variables, functions.put(name, group), cases, allowsMarkers);
    }

    QueryScope inCase(FunctionGroup group, Name below) {
        return new QueryScope(variables, functions, cases.put(group, new Case(below, Option.none())), allowsMarkers);
    }

    QueryScope allowingMarkers() {
        return new QueryScope(variables, functions, cases, true);
    }

    /** Inside something that a recursive call cannot stand in, and that no marker can leave. */
    QueryScope barred(String barrier) {
        Map<FunctionGroup, Case> barred =
                cases.mapValues(open -> new Case(open.below, open.barrier.orElse(Option.some(barrier))));
        return new QueryScope(variables, functions, barred, false);
    }
}
