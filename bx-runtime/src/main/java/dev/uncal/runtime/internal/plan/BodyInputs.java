package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.FreeVariables;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.List;

/** The graph variables and the label variables that an aggregate's body takes from around it. They decide its result. */
public record BodyInputs(List<Code> graphs, List<LabelCode> labels) {
    static BodyInputs of(Expr body, SlotScope scope) {
        List<Name> free = new FreeVariables().in(body).toList();
        return new BodyInputs(
                free.flatMap(scope.graphs()::get)
                        .flatMap(graph -> graph.at(scope.depth()).values()),
                free.flatMap(scope.labels()::get).map(label -> label.at(scope.depth())));
    }
}
