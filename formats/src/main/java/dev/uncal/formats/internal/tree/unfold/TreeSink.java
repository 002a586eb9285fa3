package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.io.IOException;

/** Takes the parts of a tree in the order of its text. */
public interface TreeSink {
    /** Stands for the node of an object or array that nothing refers to. */
    int UNNAMED = -1;

    /** Starts an object or array that is not empty. {@code node} is what references will call it, or {@link #UNNAMED}. */
    void open(boolean isArray, int node) throws IOException;

    void close(boolean isArray) throws IOException;

    void key(String key) throws IOException;

    /** A scalar, with the spelling that it had in the source, if that is known. */
    void value(Label value, Option<String> spelling) throws IOException;

    void empty(boolean isArray) throws IOException;

    /** A node that is written elsewhere. */
    void reference(int node) throws IOException;
}
