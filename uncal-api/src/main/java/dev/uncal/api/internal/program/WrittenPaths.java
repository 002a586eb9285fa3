package dev.uncal.api.internal.program;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.ParameterBinder;
import dev.uncal.lang.internal.syntax.Parameters;
import dev.uncal.lang.internal.unql.Desugarer;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** A query's paths, which only the check against schemas needs, so they are found again for it. */
public final class WrittenPaths {
    private WrittenPaths() {}

    /** By the label variable of the {@code rec} that follows each, for a text that compiles. None if it is UnCAL. */
    public static Option<Map<Name, PathExpr>> of(SourceText text, Limits limits, Map<String, Graph> arguments) {
        return Option.when(
                CompiledProgram.isQuery(text),
                () -> Desugarer.pathsOf(Parsers.unql(text, limits), new ParameterBinder(Parameters.of(arguments))));
    }
}
