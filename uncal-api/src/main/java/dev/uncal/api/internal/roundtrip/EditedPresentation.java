package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.SourceObject;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** What an edited view keeps of how the old one was written, as its text would in an editor. */
record EditedPresentation(Graph view, Presentation old, EditedGraph edited) implements Presentation {
    @Override
    public boolean isView() {
        return old.isView();
    }

    @Override
    public TypedText textOf(int edge) {
        return unchanged(edge).fold(() -> TypedText.NONE, old::textOf);
    }

    @Override
    public TypedText textOfNode(int node) {
        return node < view.nodeCount() ? old.textOfNode(node) : TypedText.NONE;
    }

    @Override
    public boolean isArray(int node) {
        return node < view.nodeCount() && old.isArray(node);
    }

    @Override
    public Set<TextTrait> traits() {
        return old.traits();
    }

    @Override
    public Option<SourceObject> originalOf(int classEdge) {
        return unchanged(classEdge).flatMap(old::originalOf);
    }

    @Override
    public boolean hasIds() {
        return old.hasIds();
    }

    private Option<Integer> unchanged(int edge) {
        int origin = edited.origin(edge);
        return Option.when(
                origin >= 0 && view.label(origin).equals(edited.graph().label(edge)), origin);
    }
}
