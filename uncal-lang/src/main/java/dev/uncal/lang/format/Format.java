package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.util.function.IntPredicate;

/**
 * A way to store graphs in files. To add one, list its class in {@code META-INF/services/dev.uncal.lang.format.Format},
 * or give it to {@code withAddedFormat} of the options. Runs that never use it may still construct it, so that must be cheap.
 */
public interface Format {
    /** What {@code --from} and {@code --to} call it. */
    String name();

    /** In lower case and without the dot, the usual one first. */
    List<String> extensions();

    /** Whether a file is of this format though its extension names none, as {@code .env.local} is. The name has no folder. */
    default boolean claims(String fileName) {
        return false;
    }

    /**
     * The document in these bytes, or an {@link UncalException}.
     *
     * @param name what messages call the file
     */
    StoredGraph read(String name, byte[] bytes, ReadSettings settings);

    /**
     * The part of the document that is within the settings' reach, only if {@link #read} would succeed. A format may
     * decline any file, which is then read whole. The bytes must not change afterwards.
     */
    default Option<Excerpt> skim(byte[] bytes, ReadSettings settings) {
        return Option.none();
    }

    /**
     * Writes a text that reads back as an equal graph once it is stored as UTF-8. What the format cannot hold is an
     * {@link UncalException}, thrown before anything is written.
     */
    void write(Graph graph, Appendable out) throws IOException;

    /** For formats that can use the settings. The text may then read back as an equal graph only through {@link #asView}. */
    default void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        write(graph, out);
    }

    /**
     * The graph that a written view stands for, which undoes what writing had to do to fit the format.
     *
     * @param model a view by the same program, to show what writing did
     */
    default Source asView(StoredGraph file, Graph model) {
        return file;
    }

    /**
     * As above, knowing which nodes of the model are one of their kind only because the program matched once. The root is
     * among them if the source {@link #repeatsKeys}.
     */
    default Source asView(StoredGraph file, Graph model, IntPredicate mayHavePeers) {
        return asView(file, model);
    }

    /** Whether a file has nothing but spaces and comments, in a format that reads such a file without an error. */
    default boolean isBlank(StoredGraph file) {
        return false;
    }

    /** Whether a list is a key that repeats, as in XML. Any member may then get peers, and their order counts. */
    default boolean repeatsKeys() {
        return false;
    }

    /** Whether every value is a string. A number or a truth value that is typed in a view then stands for its text. */
    default boolean holdsOnlyText() {
        return false;
    }

    /** The name of the format that a view of such a source is written in, unless the user names one. */
    default String viewFormat(boolean hasViewSchema) {
        return name();
    }

    /** The same for one view, which the usual format may be unable to hold. */
    default String viewFormat(Graph view, boolean hasViewSchema) {
        return viewFormat(hasViewSchema);
    }
}
