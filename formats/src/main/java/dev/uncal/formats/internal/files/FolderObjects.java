package dev.uncal.formats.internal.files;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Iterator;
import io.vavr.control.Option;

/** The objects of a folder whose files are all models, in the numbers of its {@link FileSet}. */
record FolderObjects(FileSet files, boolean hasIds) implements ModelObjects {
    static Option<ModelObjects> of(FileSet files) {
        boolean areModels = !files.files().isEmpty()
                && files.files().stream()
                        .allMatch(file -> file.document().modelObjects().isDefined());
        return Option.when(
                areModels, () -> new FolderObjects(files, files.files().stream().anyMatch(file -> in(file).hasIds())));
    }

    private static ModelObjects in(JoinedFile file) {
        return file.document().modelObjects().get();
    }

    @Override
    public int objectOf(int node) {
        JoinedFile file = files.ofNode(node);
        int object = file.hasNode(node) ? in(file).objectOf(node - file.firstNode()) : NONE;
        return object == NONE ? NONE : file.firstNode() + object;
    }

    @Override
    public int handleOf(int object) {
        JoinedFile file = files.ofNode(object);
        return file.firstNode() + in(file).handleOf(object - file.firstNode());
    }

    @Override
    public Label classOf(int object) {
        JoinedFile file = files.ofNode(object);
        return in(file).classOf(object - file.firstNode());
    }

    @Override
    public int entryOf(int object) {
        JoinedFile file = files.ofNode(object);
        return file.firstEdge() + in(file).entryOf(object - file.firstNode());
    }

    @Override
    public boolean isReference(int edge) {
        JoinedFile file = files.ofEdge(edge);
        return edge < files.edgeCount() && in(file).isReference(edge - file.firstEdge());
    }

    @Override
    public Option<String> idOf(int object) {
        JoinedFile file = files.ofNode(object);
        return in(file).idOf(object - file.firstNode());
    }

    @Override
    public Option<Role> roleOf(Label type, Label feature) {
        return Iterator.ofAll(files.files())
                .flatMap(file -> in(file).roleOf(type, feature))
                .headOption();
    }
}
