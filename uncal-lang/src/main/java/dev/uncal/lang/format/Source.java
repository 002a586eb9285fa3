package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A graph that is stored somewhere, as the runtime sees it. */
public interface Source extends Presentation {
    Graph graph();

    /** Where an edge's label stands in its file. */
    Option<Span> placeOf(int edge);

    /**
     * For a view that its format made from a model view: a key for each node. Two versions of the file give one node the
     * same key, so they need no aligning.
     */
    default Option<IntFunction<String>> nodeKeys() {
        return Option.none();
    }

    /**
     * The document's own name for the record at a node, by which another version of the document knows it: an {@code
     * xmi:id}, or else an ID attribute. An XMI object has a node above its class's edge and one below, and both have it.
     */
    default Option<String> ownNameOf(int node) {
        return Option.none();
    }

    /** Where a map inherits this member from another, as through a YAML merge key. To change it there is to override it. */
    default Option<Span> inheritedAt(int edge) {
        return Option.none();
    }

    /** Whether a member or an element only refers to a value that is written elsewhere, as a YAML alias does. */
    default boolean isAlias(int edge) {
        return false;
    }

    /** Whether an edge stands alone, but its format's customs mark it as the only item of a list. */
    default boolean isLoneItem(int edge) {
        return false;
    }

    /** What its schema lets the root hold, if a put is held to one. */
    default Option<NodeType> rootType() {
        return Option.none();
    }

    /** Its objects, if it is a model. */
    default Option<ModelObjects> modelObjects() {
        return Option.none();
    }

    /** Whether it tells {@code []} from {@code {}}. Only then is it given an {@link Edit.Reshape}. */
    default boolean hasArrays() {
        return false;
    }

    /**
     * The further edits that the file makes of itself, or needs to stay consistent: an inherited member follows its
     * original, and a reference goes with its opposite. They are appended to the edits, and number their new nodes on from
     * them, before {@link #objection} or a patch sees any.
     */
    default Seq<Edit> implied(Delta delta) {
        return List.empty();
    }

    default Seq<Edit> implied(Seq<Edit> edits) {
        return implied(new Delta(graph(), edits));
    }

    /**
     * Why the edits that a put has settled on must wait for the user. Unlike an {@link #objection}, it is no reason to look
     * for other edits, since it says nothing about what was meant.
     */
    default Option<Diagnostic> veto(Delta delta) {
        return Option.none();
    }

    /** Why the file could not hold these edits, if so. It takes time in proportion to the edits. */
    Option<Diagnostic> objection(Delta delta);

    default Option<Diagnostic> objection(Seq<Edit> edits) {
        return objection(new Delta(graph(), edits));
    }
}
