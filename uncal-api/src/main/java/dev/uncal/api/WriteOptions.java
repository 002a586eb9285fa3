package dev.uncal.api;

import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** How a graph is written. Immutable: each {@code with} method returns a changed copy. */
public final class WriteOptions {
    /** The extension gives the format, or else the source does; the graph is written as it is; a view gets a base. */
    public static final WriteOptions DEFAULT =
            new WriteOptions(Option.none(), false, true, false, Option.none(), List.empty());

    final Option<Format> format;
    final boolean minimized;
    final boolean keepsBase;
    final boolean bare;
    final Option<Schema> schema;
    private final List<Format> added;

    private WriteOptions(
            Option<Format> format,
            boolean minimized,
            boolean keepsBase,
            boolean bare,
            Option<Schema> schema,
            List<Format> added) {
        this.added = added;
        this.format = format;
        this.minimized = minimized;
        this.keepsBase = keepsBase;
        this.bare = bare;
        this.schema = schema;
    }

    /** Writes in this format, such as {@code "dot"}, whatever the file is called. */
    public WriteOptions withFormat(String name) {
        return new WriteOptions(
                Option.some(formatsWith(Documents.formats()).named(name)), minimized, keepsBase, bare, schema, added);
    }

    /** Writes the smallest bisimilar graph. That is for reading: it merges edges of different origins. */
    public WriteOptions withMinimization() {
        return new WriteOptions(format, true, keepsBase, bare, schema, added);
    }

    /** Leaves no base beside a view, and removes the base of the view that it replaces. */
    public WriteOptions withoutBase() {
        return new WriteOptions(format, minimized, false, bare, schema, added);
    }

    /** Writes a view without the source's tags and comments, for readers that cannot take them. A put keeps them. */
    public WriteOptions bare() {
        return new WriteOptions(format, minimized, keepsBase, true, schema, added);
    }

    /** Describes what is written, which XMI needs. {@link View#validate} tells whether a view fits it. */
    public WriteOptions withSchema(Schema description) {
        return new WriteOptions(format, minimized, keepsBase, bare, Option.some(description), added);
    }

    /**
     * Knows one more format, which comes before any other of its name or extensions. To write in it by name, call this
     * before {@link #withFormat}.
     */
    public WriteOptions withAddedFormat(Format further) {
        return new WriteOptions(format, minimized, keepsBase, bare, schema, added.append(further));
    }

    FormatCatalog formatsWith(FormatCatalog known) {
        return added.foldLeft(known, FormatCatalog::with);
    }
}
