package dev.uncal.formats.internal.files;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;

/** How the old and new nodes and edges of a folder are written after edits, in the numbers of the edits. */
record EditedFolder(FolderDocument folder, Delta delta) implements Presentation {
    @Override
    public boolean isArray(int node) {
        return delta.isArray(node, delta.isOld(node) && folder.isArray(node));
    }

    @Override
    public TypedText textOf(int edge) {
        if (delta.isNewEdge(edge)) {
            return delta.textOf(edge);
        }
        TypedText old = folder.textOf(edge);
        return delta.textOf(edge).over(delta.isRenamed(edge) ? old.withoutSpelling() : old);
    }

    @Override
    public TypedText textOfNode(int node) {
        return delta.textOfNode(node).over(delta.isOld(node) ? folder.textOfNode(node) : TypedText.NONE);
    }
}
