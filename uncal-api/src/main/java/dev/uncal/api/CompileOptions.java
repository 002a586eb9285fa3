package dev.uncal.api;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.lang.diagnostic.Limits;
import io.vavr.control.Option;
import java.nio.file.Path;

/** How a program is compiled and what it may read. Immutable: each {@code with} method returns a changed copy. */
public final class CompileOptions {
    /** The default limits and full optimization; {@code doc("…")} reads below the program file's folder only. */
    public static final CompileOptions DEFAULT =
            new CompileOptions(Limits.DEFAULT, Option.none(), ReadableFolders.NONE, Optimization.FULL);

    final Limits limits;
    final Option<Path> home;
    final ReadableFolders readable;
    final Optimization optimization;

    private CompileOptions(Limits limits, Option<Path> home, ReadableFolders readable, Optimization optimization) {
        this.limits = limits;
        this.home = home;
        this.readable = readable;
        this.optimization = optimization;
    }

    /** Bounds the program's text, the files that it reads and each of its runs. */
    public CompileOptions withLimits(Limits bounds) {
        return new CompileOptions(bounds, home, readable, optimization);
    }

    /**
     * Sets the folder in which {@code doc("…")} looks and below which it may read. By default that is the folder of the
     * program's file, and a program given as text reads no files.
     */
    public CompileOptions withHome(Path folder) {
        return new CompileOptions(limits, Option.some(folder), readable, optimization);
    }

    /** Lets {@code doc("…")} read below one more folder. */
    public CompileOptions withReadableFolder(Path folder) {
        return new CompileOptions(limits, home, readable.with(folder), optimization);
    }

    /** Sets how much the program is rewritten before it runs. */
    public CompileOptions withOptimization(Optimization level) {
        return new CompileOptions(limits, home, readable, level);
    }
}
