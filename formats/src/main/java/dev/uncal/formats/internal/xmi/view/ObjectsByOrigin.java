package dev.uncal.formats.internal.xmi.view;

import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.SourceObject;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The objects of a view, by the source objects that they were built from. Those are looked up only where it matters. */
final class ObjectsByOrigin {
    private record Kind(int original, int block, String type) {}

    private record Claim(int object, int closeness) {}

    private final Model model;
    private final Presentation presentation;
    private final IntUnaryOperator blockOf;
    /** The view's edge that names the class of each object, from the first on. */
    private final IntList classEdges = new IntArrayList();

    private final Lazy<Map<Kind, IntList>> byKind = Lazy.of(this::sort);

    ObjectsByOrigin(Model model, Presentation presentation, IntUnaryOperator blockOf) {
        this.model = model;
        this.presentation = presentation;
        this.blockOf = blockOf;
    }

    void add(int classEdge) {
        classEdges.add(classEdge);
    }

    int originalOf(int classEdge) {
        return presentation.originalOf(classEdge).map(SourceObject::object).getOrElse(ModelObjects.NONE);
    }

    /** Of some equal objects, those built from the same source object as this edge's; all of them if there are none. */
    IntList among(IntList equal, int classEdge) {
        int original = equal.size() == 1 ? ModelObjects.NONE : originalOf(classEdge);
        return original == ModelObjects.NONE
                ? equal
                : byKind.get().getOrDefault(kindOf(equal.getInt(0), original), equal);
    }

    /** Gives each source object's id to the first of its closest images, unless an ID attribute has that value. */
    void giveIds() {
        if (!presentation.hasIds()) {
            return;
        }
        LinkedHashMap<String, Claim> claims = new LinkedHashMap<>();
        for (Model.Instance instance : model.instances()) {
            for (SourceObject original : presentation.originalOf(classEdges.getInt(instance.number() - 1))) {
                Claim claim = new Claim(instance.number(), original.closeness());
                original.id()
                        .forEach(id -> claims.merge(
                                id, claim, (first, later) -> later.closeness() > first.closeness() ? later : first));
            }
        }
        for (Model.Instance instance : model.instances()) {
            claims.computeIfPresent(
                    model.idValue(instance), (id, claim) -> claim.object() == instance.number() ? claim : null);
        }
        claims.forEach((id, claim) -> model.name(claim.object(), id));
    }

    private Map<Kind, IntList> sort() {
        HashMap<Kind, IntList> kinds = new HashMap<>();
        for (int object = 1; object <= classEdges.size(); object++) {
            Kind kind = kindOf(object, originalOf(classEdges.getInt(object - 1)));
            kinds.computeIfAbsent(kind, unused -> new IntArrayList(1)).add(object);
        }
        return kinds;
    }

    private Kind kindOf(int object, int original) {
        return new Kind(
                original, blockOf.applyAsInt(object), model.get(object).type().name());
    }
}
