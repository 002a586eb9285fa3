package dev.uncal.api;

import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.internal.spi.Format;
import io.vavr.control.Option;

/** How a graph is written. Immutable: each {@code with} method returns a changed copy. */
public final class WriteOptions {
    /** The extension gives the format, or else the source does; the graph is written as it is; a view gets a base. */
    public static final WriteOptions DEFAULT = new WriteOptions(Option.none(), false, true);

    final Option<Format> format;
    final boolean minimized;
    final boolean keepsBase;

    private WriteOptions(Option<Format> format, boolean minimized, boolean keepsBase) {
        this.format = format;
        this.minimized = minimized;
        this.keepsBase = keepsBase;
    }

    /** Writes in this format, such as {@code "dot"}, whatever the file is called. */
    public WriteOptions withFormat(String name) {
        return new WriteOptions(Option.some(Formats.named(name)), minimized, keepsBase);
    }

    /** Writes the smallest bisimilar graph. That is for reading: it merges edges of different origins. */
    public WriteOptions withMinimization() {
        return new WriteOptions(format, true, keepsBase);
    }

    /** Leaves no base beside a view, and removes the base of the view that it replaces. */
    public WriteOptions withoutBase() {
        return new WriteOptions(format, minimized, false);
    }
}
