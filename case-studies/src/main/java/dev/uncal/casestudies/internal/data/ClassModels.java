package dev.uncal.casestudies.internal.data;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.util.ArrayList;
import java.util.List;

/** Class models: small hierarchies whose top class has the key, with associations across the whole model. */
public final class ClassModels {
    private static final List<String> PRIMITIVES = List.of("String", "String", "Integer", "Decimal", "Date", "Boolean");

    private final GeneratedGraph draft;
    private final List<Integer> classes = new ArrayList<>();
    private int features;

    private ClassModels(long seed) {
        draft = new GeneratedGraph(seed);
    }

    public static Graph generate(int edges, long seed) {
        ClassModels model = new ClassModels(seed);
        do {
            model.addHierarchy();
        } while (model.draft.edgeCount() < edges);
        return model.draft.finish();
    }

    private void addHierarchy() {
        int top = addClass(classes.isEmpty() || draft.percent(50));
        for (int left = draft.percent(20) ? 2 : 1; left > 0; left--) {
            draft.value(addPrimitiveAttribute(top), "primary", Label.of(true));
        }
        List<Integer> family = new ArrayList<>(List.of(top));
        for (int left = draft.between(0, 6); left > 0; left--) {
            int subclass = addClass(draft.percent(80));
            draft.link(subclass, "parent", draft.oneOf(family));
            family.add(subclass);
        }
    }

    private int addClass(boolean persistent) {
        int added = draft.child(draft.root(), "class");
        draft.text(added, "name", classes.isEmpty() ? Generator.LANDMARK : "Class" + classes.size());
        draft.value(added, "persistent", Label.of(persistent));
        classes.add(added);
        for (int left = draft.between(1, 5); left > 0; left--) {
            addPrimitiveAttribute(added);
        }
        if (draft.percent(15)) {
            draft.link(draft.child(addFeature(added, "attribute"), "type"), "class", draft.oneOf(classes));
        }
        for (int left = draft.between(0, 2); left > 0; left--) {
            draft.link(addFeature(added, "association"), "target", draft.oneOf(classes));
        }
        return added;
    }

    private int addPrimitiveAttribute(int owner) {
        int attribute = addFeature(owner, "attribute");
        draft.text(draft.child(attribute, "type"), "primitive", draft.oneOf(PRIMITIVES));
        return attribute;
    }

    private int addFeature(int owner, String kind) {
        int feature = draft.child(owner, kind);
        draft.text(feature, "name", kind + features++);
        return feature;
    }
}
