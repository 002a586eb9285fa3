package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.model.Values;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.stream.IntStream;

/** A file's objects by the nodes and edges of its graph. */
public record GraphObjects(XmiFile file) implements ModelObjects {
    @Override
    public int objectOf(int node) {
        int at = node;
        while (at > FileObjects.body(file.objects().count())
                && at < file.graph().nodeCount()) {
            at = file.graph().source(file.incoming().of(at)[0]);
        }
        return at == ObjectTree.TOP || at >= file.graph().nodeCount()
                ? NONE
                : FileObjects.body(FileObjects.objectOf(at));
    }

    @Override
    public int handleOf(int object) {
        return FileObjects.handle(FileObjects.objectOf(object));
    }

    @Override
    public Label classOf(int object) {
        return file.graph().label(file.graph().firstEdge(handleOf(object)));
    }

    @Override
    public int entryOf(int object) {
        int container = FileObjects.body(file.objects().parent(FileObjects.objectOf(object)));
        return file.incoming()
                .between(container, container == ObjectTree.TOP ? object : handleOf(object))
                .filter(edge -> !isReference(edge))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public boolean isReference(int edge) {
        Graph graph = file.graph();
        return edge < graph.edgeCount()
                && file.objects().isHandle(graph.target(edge))
                && file.sites().element(edge) != file.objects().element(FileObjects.objectOf(graph.target(edge)));
    }

    @Override
    public Option<String> idOf(int object) {
        return Option.of(file.objects().xmiId(FileObjects.objectOf(object)));
    }

    @Override
    public boolean hasIds() {
        return IntStream.rangeClosed(1, file.objects().count())
                .anyMatch(object -> file.objects().xmiId(object) != null);
    }

    @Override
    public Option<Role> roleOf(Label type, Label feature) {
        return file.objects()
                .metamodel()
                .classNamed(Values.spell(type), Option.none())
                .flatMap(owner -> owner.feature(Values.spell(feature)))
                .map(found -> new Role(kindOf(found), found.isOrdered()));
    }

    private static Kind kindOf(Feature feature) {
        if (!feature.isReference()) {
            return Kind.ATTRIBUTE;
        }
        return feature.isContainment() ? Kind.CONTAINMENT : Kind.REFERENCE;
    }
}
