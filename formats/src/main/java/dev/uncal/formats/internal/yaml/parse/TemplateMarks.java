package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a Helm or Jinja template from YAML. In a string its marks are text like any other. */
final class TemplateMarks {
    /** With a dollar before it, it is an expression of GitHub Actions, which is a plain string. */
    private static final Pattern MARK = Pattern.compile("(?<!\\$)\\{[{%]");

    private static final Pattern COLON = Pattern.compile("\\s*:");
    private static final String ADVICE =
            "render the template first, as with helm template; a template that is a value goes in quotes";

    private TemplateMarks() {}

    /** Throws if the brace that would open a map here opens a mark. YAML would read most as a map with a map for a key. */
    static void refuseAt(SourceText source, int brace) {
        String text = source.text();
        boolean isMark = text.startsWith("{%", brace)
                || (text.startsWith("{#", brace) && text.indexOf("#}", brace) >= 0)
                || (text.startsWith("{{", brace) && !opensKey(text, brace));
        if (isMark) {
            throw UncalException.badInput(Diagnostic.at(
                            new Span(source, brace, brace + 2), "this is a Helm or Jinja template, and not yet YAML")
                    .withHint(ADVICE));
        }
    }

    /** Whether the inner braces are a key with a value, as in <code>{{a: 1}: b}</code>. */
    private static boolean opensKey(String text, int brace) {
        int closer = text.indexOf('}', brace);
        return closer < 0
                || COLON.matcher(text).region(closer + 1, text.length()).lookingAt();
    }

    /** A syntax error, with a note if a mark stands on its line or on the last one above that is not blank. */
    static UncalException explain(UncalException error) {
        Diagnostic problem = error.diagnostic();
        if (error.kind() == UncalException.Kind.LIMIT
                || problem.span().isEmpty()
                || problem.hints().contains(ADVICE)) {
            return error;
        }
        Span place = problem.span().get();
        String text = place.source().text();
        int above = lineStart(text, place.start());
        while (above > 0 && Character.isWhitespace(text.charAt(above - 1))) {
            above--;
        }
        Matcher mark = MARK.matcher(text).region(lineStart(text, above), TextLayout.endOfLine(text, place.start()));
        return mark.find()
                ? UncalException.badInput(problem.withNote(
                                new Span(place.source(), mark.start(), mark.end()),
                                "this looks like a Helm or Jinja template, which is not yet YAML")
                        .withHint(ADVICE))
                : error;
    }

    private static int lineStart(String text, int offset) {
        int start = offset;
        while (start > 0 && !TextLayout.isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
