package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * One change to a source.
 *
 * @param edit in the numbers of the old source's {@link Document#graph}
 * @param path the labels from the root down to the edge: its old label if it is renamed or deleted, and its new one if it
 *     is inserted. For a {@link Edit.Reshape}, down to the node.
 * @param place in the old text: the label that is renamed or deleted, or else the nearest old label above the change. An
 *     insertion at the root has none.
 */
public record SourceEdit(Edit edit, Seq<Label> path, Option<Span> place) {}
