package dev.uncal.api;

import dev.uncal.lang.diagnostic.Limits;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;

/** How a program is compiled and what it may read. Immutable: each {@code with} method returns a changed copy. */
public final class CompileOptions {
    /** The default limits; {@code doc("…")} reads below the program file's folder only. */
    public static final CompileOptions DEFAULT = new CompileOptions(Limits.DEFAULT, Option.none(), List.empty());

    final Limits limits;
    final Option<Path> home;
    final List<Path> readable;

    private CompileOptions(Limits limits, Option<Path> home, List<Path> readable) {
        this.limits = limits;
        this.home = home;
        this.readable = readable;
    }

    /** Bounds the program's text, the files that it reads and each of its runs. */
    public CompileOptions withLimits(Limits bounds) {
        return new CompileOptions(bounds, home, readable);
    }

    /**
     * Sets the folder in which {@code doc("…")} looks and below which it may read. By default that is the folder of the
     * program's file, and a program given as text reads no files.
     */
    public CompileOptions withHome(Path folder) {
        return new CompileOptions(limits, Option.some(folder), readable);
    }

    /** Lets {@code doc("…")} read below one more folder. */
    public CompileOptions withReadableFolder(Path folder) {
        return new CompileOptions(limits, home, readable.append(folder));
    }
}
