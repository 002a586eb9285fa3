package dev.uncal.api.internal.explain;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.ParameterBinder;
import dev.uncal.lang.internal.syntax.Parameters;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.unql.Desugarer;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Query;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** An UnQL+ program's tree, and the parameters that it uses. */
public record WrittenQuery(Query tree, Parameters parameters) {
    /** The program that has another body, and the same parameters. */
    Program translate(Template body) {
        return Desugarer.translate(
                new Query(body, tree.variables(), tree.directives()), new ParameterBinder(parameters));
    }

    /** The value of the parameter of this name, if there is one and it is a label. */
    Option<Label> parameter(String name) {
        return parameters.values().get(name).flatMap(Parameters.Value::scalar);
    }

    /** The value of a literal or a parameter. */
    Option<Label> constant(LabelExpr label) {
        return label.match(
                literal -> Option.some(literal.value()),
                variable -> parameter(variable.name().text()),
                call -> Option.none());
    }

    /** Its paths, by the label variable of the {@code rec} that follows each in the translation. */
    public Map<Name, PathExpr> paths() {
        return Desugarer.pathsOf(tree, new ParameterBinder(parameters));
    }
}
