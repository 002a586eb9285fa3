package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.dot.syntax.Endpoint;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How statements are spaced and quoted, for new ones to copy. */
record StatementStyle(Quoting names, String operator, String semicolon) {
    private static final Pattern OPERATOR = Pattern.compile("[ \\t]*-[->][ \\t]*");

    static StatementStyle of(Outline outline, @Nullable Clause model) {
        String operator = outline.directed() ? " -> " : " -- ";
        if (model == null) {
            return new StatementStyle(Quoting.BARE, operator, "");
        }
        String text = outline.source().text();
        List<Endpoint> endpoints = model.statement.endpoints();
        String between = model.declaresEdges()
                ? text.substring(endpoints.get(0).end(), endpoints.get(1).start())
                : "";
        return new StatementStyle(
                endpoints.isEmpty()
                        ? Quoting.BARE
                        : Quoting.at(text, endpoints.get(0).start()).withoutHtml(),
                OPERATOR.matcher(between).matches() ? between : operator,
                model.statement.hasSemicolon() ? ";" : "");
    }

    String name(@Nullable String name) {
        return names.spell(Objects.requireNonNull(name));
    }
}
