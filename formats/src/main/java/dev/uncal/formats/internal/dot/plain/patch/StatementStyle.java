package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.model.DotModel;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How statements are spaced and quoted, for new ones to copy. */
record StatementStyle(IdQuoting names, String operator, String semicolon) {
    private static final Pattern OPERATOR = Pattern.compile("[ \\t]*-[->][ \\t]*");

    static StatementStyle of(DotModel model, @Nullable ResolvedStatement example) {
        String operator = model.directed() ? " -> " : " -- ";
        if (example == null) {
            return new StatementStyle(IdQuoting.BARE, operator, "");
        }
        String text = model.source().text();
        List<Endpoint> endpoints = example.statement.endpoints();
        String between = example.declaresEdges()
                ? text.substring(endpoints.get(0).end(), endpoints.get(1).start())
                : "";
        return new StatementStyle(
                endpoints.isEmpty()
                        ? IdQuoting.BARE
                        : IdQuoting.at(text, endpoints.get(0).start()).withoutHtml(),
                OPERATOR.matcher(between).matches() ? between : operator,
                example.statement.hasSemicolon() ? ";" : "");
    }

    String name(@Nullable String name) {
        return names.spell(Objects.requireNonNull(name));
    }
}
