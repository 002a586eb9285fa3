package dev.uncal.cli.internal.picture;

import dev.uncal.viz.Picture;
import dev.uncal.viz.scene.NodeGroups;
import dev.uncal.vtcl.exchange.ModelDiagram;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** Hands the diagram of a model to the pictures, which know nothing of models. */
final class ModelPictures {
    private ModelPictures() {}

    static Picture of(ModelDiagram diagram) {
        Vector<NodeGroups.Group> boxes =
                diagram.boxes().toVector().map(box -> new NodeGroups.Group(box.title(), box.parent(), box.isScope()));
        return Picture.of(diagram.graph(), diagram::captionOf)
                .withGroups(new NodeGroups(boxes, diagram::boxOf))
                .startingAt(List.range(0, diagram.graph().nodeCount()));
    }
}
