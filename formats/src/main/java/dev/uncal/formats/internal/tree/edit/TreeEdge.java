package dev.uncal.formats.internal.tree.edit;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Label;

/** An edge of a tree as it is after the edits, with its number in the {@link Delta}. */
public record TreeEdge(Label label, int target, int edge, boolean isNew) {}
