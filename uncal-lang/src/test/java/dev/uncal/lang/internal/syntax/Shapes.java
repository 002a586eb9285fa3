package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.unql.tree.Query;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.reflect.RecordComponent;

/** Shows trees without their spans, by reflection, so that tests of the parser and printer depend on neither. */
public final class Shapes {
    private Shapes() {}

    public static Program parse(String text) {
        return Parsers.uncal(new SourceText("test.uncal", text), Limits.DEFAULT);
    }

    public static Query parseQuery(String text) {
        return Parsers.unql(new SourceText("test.unql", text), Limits.DEFAULT);
    }

    public static String of(Object tree) {
        if (tree instanceof Either<?, ?> either) {
            return either.fold(Shapes::of, Shapes::of);
        }
        if (tree instanceof List<?> list) {
            return list.map(Shapes::of).mkString(" ");
        }
        if (tree instanceof LabelFunction function) {
            return function.spelling();
        }
        if (tree instanceof Option<?> option) {
            return option.map(Shapes::of).getOrElse("");
        }
        boolean ofQuery =
                !(tree instanceof Enum) && tree.getClass().getPackage().equals(Query.class.getPackage());
        if (!(ofQuery || tree instanceof Expr || tree instanceof LabelExpr || tree instanceof Condition)) {
            return tree.toString();
        }
        List<String> parts = List.of(tree.getClass().getRecordComponents())
                .filter(part -> part.getType() != Span.class && part.getType() != MarkerType.class)
                .map(part -> of(read(part, tree)))
                .filter(part -> !part.isEmpty());
        return parts.mkString(tree.getClass().getSimpleName() + "(", " ", ")");
    }

    private static Object read(RecordComponent part, Object tree) {
        try {
            return part.getAccessor().invoke(tree);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
