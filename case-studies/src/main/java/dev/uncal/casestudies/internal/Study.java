package dev.uncal.casestudies.internal;

import dev.uncal.casestudies.internal.data.ClassModels;
import dev.uncal.casestudies.internal.data.Customers;
import dev.uncal.casestudies.internal.data.DomainModels;
import dev.uncal.casestudies.internal.data.Generator;
import dev.uncal.casestudies.internal.data.Tangles;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.unql.Desugarer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The studies of the optimizer. Their paths start at the folder {@code case-studies}, which must be the current one. */
public enum Study {
    CLASS2RDB("Class2RDB", "unql"),
    CLASS2RDB_STAGED("Class2RDB, staged", "unql"),
    PIM2PSM("PIM2PSM", "unql"),
    C2OSEL("C2Osel", "unql"),
    C2OSEL_PRIME("C2Osel′", "unql"),
    EX1("Ex1", "uncal"),
    PIPELINE("pipeline", "uncal"),
    A2D_XC("a2d_xc", "uncal"),
    CONSECUTIVE("consecutive", "uncal");

    private final String title;
    private final String language;

    Study(String title, String language) {
        this.title = title;
        this.language = language;
    }

    public String title() {
        return title;
    }

    public String folder() {
        return (this == C2OSEL_PRIME ? C2OSEL : this).toString();
    }

    /** Whether the parts of intermediate graphs that nothing reads are built too, as in the paper's C2Osel′. */
    public boolean buildsUnreadParts() {
        return this == C2OSEL_PRIME;
    }

    public Path programFile() {
        return Path.of(folder(), folder() + "." + language);
    }

    public TypedProgram program() {
        return compile(programFile());
    }

    public static TypedProgram compile(Path file) {
        try {
            SourceText text = new SourceText(file.toString(), Files.readString(file));
            return MarkerInference.check(
                    text.name().endsWith(".unql")
                            ? Desugarer.translate(Parsers.unql(text, Limits.DEFAULT))
                            : Parsers.uncal(text, Limits.DEFAULT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Generator generator() {
        return switch (this) {
            case CLASS2RDB, CLASS2RDB_STAGED -> ClassModels::generate;
            case PIM2PSM -> DomainModels::generate;
            case C2OSEL, C2OSEL_PRIME -> Customers::generate;
            case EX1, PIPELINE, A2D_XC -> Tangles::deep;
            case CONSECUTIVE -> Tangles::wide;
        };
    }

    /** What the command line calls it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
