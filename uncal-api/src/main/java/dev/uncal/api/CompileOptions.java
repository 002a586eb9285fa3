package dev.uncal.api;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.nio.file.Path;

/** How a program is compiled and what it may read. Immutable: each {@code with} method returns a changed copy. */
public final class CompileOptions {
    /** The default limits and full optimization; {@code doc("…")} reads below the program file's folder only. */
    public static final CompileOptions DEFAULT = new CompileOptions(
            Limits.DEFAULT, Option.none(), ReadableFolders.NONE, Optimization.FULL, Documents.formats());

    private final Limits limits;
    private final Option<Path> home;
    private final ReadableFolders readable;
    private final Optimization optimization;
    private final FormatCatalog formats;

    private CompileOptions(
            Limits limits,
            Option<Path> home,
            ReadableFolders readable,
            Optimization optimization,
            FormatCatalog formats) {
        this.formats = formats;
        this.limits = limits;
        this.home = home;
        this.readable = readable;
        this.optimization = optimization;
    }

    /** Bounds the program's text, the files that it reads and each of its runs. */
    public CompileOptions withLimits(Limits bounds) {
        return new CompileOptions(bounds, home, readable, optimization, formats);
    }

    /**
     * Sets the folder in which {@code doc("…")} looks and below which it may read. By default that is the folder of the
     * program's file, and a program given as text reads no files.
     */
    public CompileOptions withHome(Path folder) {
        return new CompileOptions(limits, Option.some(folder), readable, optimization, formats);
    }

    /** Lets {@code doc("…")} read below one more folder. */
    public CompileOptions withReadableFolder(Path folder) {
        return new CompileOptions(limits, home, readable.with(folder), optimization, formats);
    }

    /** Sets how much the program is rewritten before it runs. */
    public CompileOptions withOptimization(Optimization level) {
        return new CompileOptions(limits, home, readable, level, formats);
    }

    /** Lets {@code doc("…")} read one more format, which comes before any other of its extensions. */
    public CompileOptions withAddedFormat(Format format) {
        return new CompileOptions(limits, home, readable, optimization, formats.with(format));
    }

    /** The bounds on the program's text, its files and its runs. */
    public Limits limits() {
        return limits;
    }

    /** The folder in which {@code doc("…")} looks, if one is set. */
    public Option<Path> home() {
        return home;
    }

    /** The further folders below which it may read. */
    public Seq<Path> readableFolders() {
        return readable.folders();
    }

    /** How much the program is rewritten before it runs. */
    public Optimization optimization() {
        return optimization;
    }

    /** The formats that {@code doc("…")} reads. */
    public FormatCatalog formats() {
        return formats;
    }
}
