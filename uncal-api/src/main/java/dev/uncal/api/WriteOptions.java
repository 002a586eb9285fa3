package dev.uncal.api;

import dev.uncal.formats.internal.Formats;
import dev.uncal.lang.format.Format;
import io.vavr.control.Option;

/** How a graph is written. Immutable: each {@code with} method returns a changed copy. */
public final class WriteOptions {
    /** The extension gives the format, or else the source does; the graph is written as it is; a view gets a base. */
    public static final WriteOptions DEFAULT = new WriteOptions(Option.none(), false, true, Option.none());

    final Option<Format> format;
    final boolean minimized;
    final boolean keepsBase;
    final Option<Schema> schema;

    private WriteOptions(Option<Format> format, boolean minimized, boolean keepsBase, Option<Schema> schema) {
        this.format = format;
        this.minimized = minimized;
        this.keepsBase = keepsBase;
        this.schema = schema;
    }

    /** Writes in this format, such as {@code "dot"}, whatever the file is called. */
    public WriteOptions withFormat(String name) {
        return new WriteOptions(Option.some(Formats.named(name)), minimized, keepsBase, schema);
    }

    /** Writes the smallest bisimilar graph. That is for reading: it merges edges of different origins. */
    public WriteOptions withMinimization() {
        return new WriteOptions(format, true, keepsBase, schema);
    }

    /** Leaves no base beside a view, and removes the base of the view that it replaces. */
    public WriteOptions withoutBase() {
        return new WriteOptions(format, minimized, false, schema);
    }

    /** Describes what is written, which XMI needs. {@link View#validate} tells whether a view fits it. */
    public WriteOptions withSchema(Schema description) {
        return new WriteOptions(format, minimized, keepsBase, Option.some(description));
    }
}
