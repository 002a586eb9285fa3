package dev.uncal.vtcl.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/** {@code find p(…)}; or a pattern that is defined in place, whose arguments are the variables named like its parameters. */
public record Use(WrittenName name, List<AsmTerm> arguments, Option<Member.Pattern> inline, Span span) {
    public static Use of(Member.Pattern pattern) {
        return new Use(
                pattern.name(),
                List.narrow(pattern.parameters()),
                Option.some(pattern),
                pattern.name().span());
    }

    public Use map(UnaryOperator<AsmTerm> change) {
        return new Use(name, arguments.map(change), inline, span);
    }
}
