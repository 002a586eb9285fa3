package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import java.io.IOException;

/** Takes the parts of a tree in the order of its text, each with what the presentation says of how it is written. */
public interface TreeSink {
    /** Stands for the node of an object or array that nothing refers to. */
    int UNNAMED = -1;

    /** Starts an object or array that is not empty. {@code node} is what references will call it, or {@link #UNNAMED}. */
    void open(boolean isArray, int node, TypedText text) throws IOException;

    /** The text is the one that it was opened with. */
    void close(boolean isArray, TypedText text) throws IOException;

    void key(String key, TypedText text) throws IOException;

    /** Comes before each element of an array, as a key comes before each value of an object. */
    void element(TypedText text) throws IOException;

    void value(Label value, TypedText text) throws IOException;

    void empty(boolean isArray, TypedText text) throws IOException;

    /** A node that is written elsewhere. */
    void reference(int node) throws IOException;
}
