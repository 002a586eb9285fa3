package dev.uncal.cli.internal.picture;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.viz.internal.scene.Groups;
import dev.uncal.viz.internal.scene.Scene;
import dev.uncal.vtcl.internal.exchange.ModelDiagram;
import dev.uncal.vtcl.internal.vtml.Quoting;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Hands the diagram of a model to the pictures, which know nothing of models. */
final class ModelScenes {
    private ModelScenes() {}

    /** @param at the qualified name of the entity to draw, if not the whole model */
    static Scene of(ModelStore model, Option<String> at, int depth) {
        ModelDiagram diagram =
                new ModelDiagram(model, at.map(name -> entity(model, name)).getOrElse(ModelStore.ROOT), depth);
        Vector<Groups.Group> boxes =
                Vector.ofAll(diagram.boxes()).map(box -> new Groups.Group(box.title(), box.parent(), box.isScope()));
        return Scene.of(diagram.graph(), diagram::captionOf)
                .grouped(new Groups(boxes, diagram::boxOf))
                .focused(focus -> focus.from(List.range(0, diagram.graph().nodeCount())));
    }

    private static int entity(ModelStore model, String name) {
        int found = model.find(ModelStore.ROOT, Quoting.path(name));
        if (found == Host.NONE || found == ModelStore.ROOT) {
            throw UncalException.badInput(Diagnostic.of("the model has no entity " + name)
                    .withHint("give --at a qualified name, such as map.north"));
        }
        return model.require(found, Kind.ENTITY);
    }
}
