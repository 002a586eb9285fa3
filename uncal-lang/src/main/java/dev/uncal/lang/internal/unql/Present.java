package dev.uncal.lang.internal.unql;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/**
 * A place that is reached only if some variables are present.
 *
 * @param scope in which they are ordinary variables
 * @param binds their names there, for those that could be absent
 * @param guard gives what it is applied to if they are all present, and else nothing
 */
record Present(QueryScope scope, List<Name> binds, UnaryOperator<Expr> guard) {
    static Present of(QueryScope scope, List<Template.Variable> variables) {
        return variables.foldLeft(new Present(scope, List.empty(), body -> body), Present::and);
    }

    Present and(Template.Variable use) {
        QueryScope.Variable variable = scope.variable(use.name(), use.span());
        return variable.rows().fold(() -> this, rows -> {
            Name name = rows.names().invented(use.name()).as(Name.Role.FIELD);
            return new Present(
                    variable.isLabel() ? scope.withLabel(use.name(), name) : scope.withGraph(use.name(), name),
                    binds.append(name),
                    body -> guard.apply(rows.read(variable, name, body, use.span())));
        });
    }

    boolean isCertain() {
        return binds.isEmpty();
    }
}
