package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A file's graph together with its text, which edits to the graph can patch. It is immutable. */
public interface StoredGraph extends Source {
    Format format();

    /** The decoded text, without a byte-order mark. */
    SourceText text();

    /** The file's exact bytes, in a fresh array. */
    byte[] bytes();

    /** The schema that it was read with, in formats whose files can name their own. */
    default Option<GraphSchema> schema() {
        return Option.none();
    }

    /** The members that are in the text but not in the graph, since a later one has the same key. */
    default Seq<RepeatedKey> repeatedKeys() {
        return List.empty();
    }

    /** Whether the root is the array of the file's documents, as it is for YAML with several. */
    default boolean isStream() {
        return false;
    }

    /** What the file calls each node, in formats that name them. */
    Option<IntFunction<String>> nodeNames();

    /**
     * The document with these edits made and every other byte kept. Its nodes and edges are numbered anew.
     *
     * @throws UncalException if there is an {@link #objection}
     * @throws IllegalStateException if the patched text does not read back as the edited graph, which is a bug
     */
    StoredGraph patch(Delta delta);

    default StoredGraph patch(Seq<Edit> edits) {
        return patch(new Delta(graph(), edits));
    }
}
