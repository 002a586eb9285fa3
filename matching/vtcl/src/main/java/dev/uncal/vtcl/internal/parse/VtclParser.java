package dev.uncal.vtcl.internal.parse;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.vtcl.internal.syntax.VtclFile;

/** The parser. It takes linear time, and reports the first mistake as an {@link UncalException}. */
public final class VtclParser {
    private VtclParser() {}

    public static VtclFile parse(SourceText source, Limits limits) {
        return DeepStack.call(() -> {
            VtclGrammar grammar = new VtclGrammar(new VtclCharStream(source.text()));
            grammar.start(source, limits);
            try {
                return grammar.file();
            } catch (ParseException unforeseen) {
                throw grammar.expected("something else");
            }
        });
    }
}
