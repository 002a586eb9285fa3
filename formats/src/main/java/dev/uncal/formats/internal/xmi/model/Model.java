package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Objects with their settings, as a tree that is about to be written. Whoever builds it chooses their numbers. */
public final class Model implements ObjectTree {
    /**
     * One object.
     *
     * @param via the setting that contains it, or null for a root
     * @param index its position among the values of that feature, or among the roots
     */
    public record Instance(
            int number, MetaClass type, @Nullable Setting via, int index, ArrayList<Setting> settings) {
        public int container() {
            return via == null ? TOP : via.owner();
        }

        /** Its settings by feature, in the order in which the features first occur. */
        public LinkedHashMap<Feature, ArrayList<Setting>> byFeature() {
            LinkedHashMap<Feature, ArrayList<Setting>> groups = new LinkedHashMap<>();
            for (Setting setting : settings) {
                groups.computeIfAbsent(setting.feature(), unused -> new ArrayList<>(1))
                        .add(setting);
            }
            return groups;
        }
    }

    private record Slot(int owner, @Nullable String feature) {}

    private final Int2ObjectMap<Instance> byNumber = new Int2ObjectOpenHashMap<>();
    private final ArrayList<Instance> instances = new ArrayList<>();
    private final Int2ObjectMap<String> xmiIds = new Int2ObjectOpenHashMap<>();
    private final HashMap<Slot, IntList> places = new HashMap<>();
    private final Int2IntMap positions = new Int2IntOpenHashMap();
    private final IntList roots = new IntArrayList();
    private final Lazy<Object2IntOpenHashMap<String>> ids = Lazy.of(this::collectIds);

    /** Adds an object, after its container. */
    public Instance add(int number, MetaClass type, @Nullable Setting via, int index) {
        Instance instance = new Instance(number, type, via, index, new ArrayList<>());
        byNumber.put(number, instance);
        instances.add(instance);
        if (via == null) {
            roots.add(number);
        }
        return instance;
    }

    /** Gives an object its {@code xmi:id}. */
    public void name(int number, String xmiId) {
        xmiIds.put(number, xmiId);
    }

    /** Says where the roots or a feature's objects stand, if elements that are no objects stand among them as {@link #NONE}. */
    public void place(int owner, @Nullable String feature, IntList objects) {
        places.put(new Slot(owner, feature), objects);
        for (int position = 0; position < objects.size(); position++) {
            positions.put(objects.getInt(position), position);
        }
    }

    /** The position by which a path names an object. */
    public int position(Instance instance) {
        return positions.getOrDefault(instance.number(), instance.index());
    }

    public @Nullable String xmiId(int number) {
        return xmiIds.get(number);
    }

    public Instance get(int number) {
        return Objects.requireNonNull(byNumber.get(number));
    }

    /** Each comes after its container. */
    public List<Instance> instances() {
        return instances;
    }

    public IntList roots() {
        return roots;
    }

    /** The value of an object's ID attribute, if it has one. */
    @Nullable
    public String idValue(Instance instance) {
        Feature id = instance.type().idAttribute().getOrNull();
        return id == null ? null : attribute(instance.number(), id.name());
    }

    @Override
    public IntList children(int object, @Nullable String feature) {
        IntList placed = places.get(new Slot(object, feature));
        if (placed != null) {
            return placed;
        } else if (object == TOP) {
            return roots;
        }
        IntList children = new IntArrayList();
        for (Setting setting : get(object).settings()) {
            if (setting.feature().isContainment()
                    && (feature == null || setting.feature().name().equals(feature))) {
                children.add(setting.target());
            }
        }
        return children;
    }

    @Override
    public @Nullable String attribute(int object, String feature) {
        for (Setting setting : get(object).settings()) {
            if (setting.held() instanceof FeatureValue.Data data
                    && setting.feature().name().equals(feature)) {
                return data.value().equals(Label.NULL) ? null : data.text();
            }
        }
        return null;
    }

    /** The model must be complete. */
    @Override
    public int withId(String id) {
        return ids.get().getOrDefault(id, NONE);
    }

    private Object2IntOpenHashMap<String> collectIds() {
        Object2IntOpenHashMap<String> found = new Object2IntOpenHashMap<>();
        for (Instance instance : instances) {
            String value = idValue(instance);
            if (value != null) {
                found.putIfAbsent(value, instance.number());
            }
            String xmiId = xmiId(instance.number());
            if (xmiId != null) {
                found.put(xmiId, instance.number());
            }
        }
        return found;
    }
}
