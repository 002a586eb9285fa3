package dev.uncal.cli.internal.picture;

import dev.uncal.viz.internal.scene.Groups;
import dev.uncal.viz.internal.scene.Scene;
import dev.uncal.vtcl.exchange.ModelDiagram;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** Hands the diagram of a model to the pictures, which know nothing of models. */
final class ModelScenes {
    private ModelScenes() {}

    static Scene of(ModelDiagram diagram) {
        Vector<Groups.Group> boxes =
                diagram.boxes().toVector().map(box -> new Groups.Group(box.title(), box.parent(), box.isScope()));
        return Scene.of(diagram.graph(), diagram::captionOf)
                .grouped(new Groups(boxes, diagram::boxOf))
                .focused(focus -> focus.from(List.range(0, diagram.graph().nodeCount())));
    }
}
