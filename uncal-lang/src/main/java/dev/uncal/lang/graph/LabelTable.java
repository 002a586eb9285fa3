package dev.uncal.lang.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;

/** Numbers labels in the order they are first seen, ε first. */
final class LabelTable {
    private final ArrayList<Label> byId = new ArrayList<>();
    private final Object2IntOpenHashMap<Label> ids = new Object2IntOpenHashMap<>();

    LabelTable() {
        ids.defaultReturnValue(-1);
        intern(Label.EPSILON);
    }

    int intern(Label label) {
        int known = ids.putIfAbsent(label, byId.size());
        if (known >= 0) {
            return known;
        }
        byId.add(label);
        return byId.size() - 1;
    }

    int find(Label label) {
        return ids.getInt(label);
    }

    Label get(int id) {
        return byId.get(id);
    }

    int size() {
        return byId.size();
    }
}
