package dev.uncal.lang.format;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** What a schema lets a node hold. From the root's type, the labels on a path lead to the type of its end. */
public interface NodeType {
    /** The type below an edge with this label, unless the schema allows no such edge. */
    Option<NodeType> below(Label label);

    /** The labels that the schema lists here. A value that may be any string or number is not among them. */
    List<Label> labels();

    /** Whether the label may stand on several edges of the node, where the schema tells. */
    Option<Boolean> repeats(Label label);

    /** Whether an edge with this label points to an object that belongs elsewhere. */
    boolean refers(Label label);
}
