package dev.uncal.api.internal.program;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.unql.Desugarer;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import java.util.Locale;

/**
 * A program that is parsed and checked.
 *
 * @param written in UnCAL, and not optimized
 * @param engine one that reads no files
 */
public record CompiledProgram(Program written, Engine engine) {
    public static CompiledProgram of(SourceText text, Level level, Limits limits) {
        Program written = isQuery(text) ? Desugarer.translate(Parsers.unql(text, limits)) : Parsers.uncal(text, limits);
        return of(written, level, limits);
    }

    private static CompiledProgram of(Program written, Level level, Limits limits) {
        return new CompiledProgram(
                written, new Engine(MarkerInference.check(written), level, DocumentLoader.NONE, limits));
    }

    /** The graph of an UnCAL text that has no free variable. */
    static Graph evaluate(SourceText closed, Limits limits) {
        return of(Parsers.uncal(closed, limits), Level.NONE, limits).engine.evaluateClosed();
    }

    /** The extension decides; without one, the first word does. */
    private static boolean isQuery(SourceText text) {
        String name = text.name().toLowerCase(Locale.ROOT);
        return name.endsWith(".unql") || (!name.endsWith(".uncal") && Parsers.startsAsQuery(text));
    }

    /** The text of a program's file. */
    public static SourceText decode(String name, byte[] bytes, Limits limits) {
        try {
            return EncodedText.decode(name, bytes, ReadSettings.DEFAULT.withLimits(limits))
                    .source();
        } catch (UncalException undecodable) {
            // The decoder's own hint names an option that applies to sources only.
            Diagnostic problem = undecodable.diagnostic();
            throw UncalException.badInput(
                    Diagnostic.at(problem.span(), problem.message()).withHint("save the program as UTF-8"));
        }
    }
}
