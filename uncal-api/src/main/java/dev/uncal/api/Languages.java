package dev.uncal.api;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.unql.Desugarer;
import java.util.Locale;

/** The one place that picks a program's parser. */
final class Languages {
    private Languages() {}

    static Program parse(SourceText text, Limits limits) {
        return isQuery(text) ? Desugarer.translate(Parsers.unql(text, limits)) : Parsers.uncal(text, limits);
    }

    /** The extension decides; without one, the first word does. */
    private static boolean isQuery(SourceText text) {
        String name = text.name().toLowerCase(Locale.ROOT);
        return name.endsWith(".unql") || (!name.endsWith(".uncal") && Parsers.startsAsQuery(text));
    }
}
