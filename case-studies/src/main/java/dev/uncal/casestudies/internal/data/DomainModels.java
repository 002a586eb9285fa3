package dev.uncal.casestudies.internal.data;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.util.ArrayList;
import java.util.List;

/** Platform-independent models: modules of related entities, and of services that act on them. */
public final class DomainModels {
    private static final List<String> DOMAINS = List.of("Text", "Text", "Number", "Money", "Day", "UUID");
    private static final List<String> EFFECTS = List.of("reads", "reads", "creates", "changes", "removes");

    private final GeneratedGraph draft;
    private final List<Integer> entities = new ArrayList<>();
    private int elements;

    private DomainModels(long seed) {
        draft = new GeneratedGraph(seed);
    }

    public static Graph generate(int edges, long seed) {
        DomainModels model = new DomainModels(seed);
        do {
            model.addModule();
        } while (model.draft.edgeCount() < edges);
        return model.draft.finish();
    }

    private void addModule() {
        int module = addElement(draft.root(), "module");
        for (int left = draft.between(2, 6); left > 0; left--) {
            addEntity(module);
        }
        for (int left = draft.between(1, 3); left > 0; left--) {
            addService(module);
        }
    }

    private void addEntity(int module) {
        int entity = addElement(module, "entity");
        int key = draft.child(entity, "property");
        draft.text(key, "name", entities.isEmpty() ? Generator.LANDMARK : "id");
        draft.text(key, "domain", "Number");
        draft.value(key, "key", Label.of(true));
        entities.add(entity);
        for (int left = draft.between(2, 7); left > 0; left--) {
            draft.text(addElement(entity, "property"), "domain", draft.oneOf(DOMAINS));
        }
        for (int left = draft.between(0, 3); left > 0; left--) {
            int relation = addElement(entity, "relation");
            draft.value(relation, "many", Label.of(draft.percent(40)));
            draft.link(relation, "target", draft.oneOf(entities));
        }
    }

    private void addService(int module) {
        int service = addElement(module, "service");
        draft.text(service, "visibility", draft.percent(70) ? "public" : "internal");
        for (int left = draft.between(2, 6); left > 0; left--) {
            int operation = addElement(service, "operation");
            draft.text(operation, "effect", draft.oneOf(EFFECTS));
            draft.link(operation, "subject", draft.oneOf(entities));
        }
    }

    private int addElement(int owner, String kind) {
        int element = draft.child(owner, kind);
        draft.text(element, "name", kind + elements++);
        return element;
    }
}
