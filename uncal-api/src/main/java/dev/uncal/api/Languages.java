package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Program;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place that picks a program's parser. */
final class Languages {
    private Languages() {}

    static Program parse(SourceText text, Limits limits) {
        Option<Span> query = queryKeyword(text);
        if (query.isDefined()) {
            throw UncalException.badInput(Diagnostic.at(query, "this is UnQL+, and this version reads only UnCAL")
                    .withHint("write the transformation with rec, in a .uncal file"));
        }
        return Parsers.uncal(text, limits);
    }

    /** The start of an UnQL+ program. The extension decides; without one, the first word does. */
    private static Option<Span> queryKeyword(SourceText text) {
        String name = text.name().toLowerCase(Locale.ROOT);
        if (name.endsWith(".uncal")) {
            return Option.none();
        }
        Matcher keyword =
                Pattern.compile("\\s*(select|replace|delete|extend)(?![\\w'])").matcher(text.text());
        return keyword.lookingAt()
                ? Option.some(new Span(text, keyword.start(1), keyword.end(1)))
                : Option.when(name.endsWith(".unql"), new Span(text, 0, 0));
    }
}
