package dev.uncal.formats.internal.dot.syntax;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How statements are spaced and quoted, for new ones to copy. */
public record StatementStyle(IdQuoting names, String operator, String semicolon) {
    private static final Pattern OPERATOR = Pattern.compile("[ \\t]*-[->][ \\t]*");

    public static StatementStyle of(String text, boolean directed, @Nullable Statement example) {
        String operator = directed ? " -> " : " -- ";
        if (example == null) {
            return new StatementStyle(IdQuoting.BARE, operator, "");
        }
        List<Endpoint> endpoints = example.endpoints();
        String between = endpoints.size() > 1
                ? text.substring(endpoints.get(0).end(), endpoints.get(1).start())
                : "";
        return new StatementStyle(
                endpoints.isEmpty()
                        ? IdQuoting.BARE
                        : IdQuoting.at(text, endpoints.get(0).start()),
                OPERATOR.matcher(between).matches() ? between : operator,
                example.hasSemicolon() ? ";" : "");
    }

    public String name(@Nullable String name) {
        return names.withoutHtml().spell(Objects.requireNonNull(name));
    }
}
