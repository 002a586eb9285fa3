package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;

/** Spells the parts of new statements about a model's elements. */
final class ElementSpeller {
    private final ModelStore model;

    ElementSpeller(ModelStore model) {
        this.model = model;
    }

    String about(String keyword, int element, String other) {
        return keyword + "(" + name(element, ModelStore.ROOT) + ", " + other + ");";
    }

    String head(int element, int block) {
        int type = model.directTypes(element).next();
        if (type == Host.NONE) {
            return model.kind(element) == Kind.ENTITY ? "entity" : "relation";
        }
        return StatementForms.asType(name(type, block));
    }

    /** Relative to the block if the element lies in it, and else in full. */
    String name(int element, int block) {
        boolean inside = block != element && model.isWithin(element, block);
        return Quoting.name(model.path(element).drop(inside ? model.path(block).size() : 0));
    }

    String value(int entity) {
        return model.value(entity) instanceof Label.Text text ? " -> " + Quoting.quote(text.value(), '"') : "";
    }

    String label(int scope) {
        return Quoting.word(model.scopes().label(scope));
    }
}
