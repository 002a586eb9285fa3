package dev.uncal.formats.internal.schema.check;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.schema.meta.MetaClass;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;

/** How many values an instance has of each feature. */
final class ValueCounts {
    private final Object2IntOpenHashMap<Feature> counts;

    ValueCounts() {
        counts = new Object2IntOpenHashMap<>(4);
    }

    ValueCounts(ValueCounts other) {
        counts = other.counts.clone();
    }

    void add(MemberCheck member) {
        member.values().forEach(feature -> counts.addTo(feature, 1));
    }

    void remove(MemberCheck member) {
        member.values().forEach(feature -> counts.addTo(feature, -1));
    }

    Collection<Breach> breachesOf(Instance instance) {
        ArrayList<Breach> breaches = new ArrayList<>(0);
        for (MetaClass type : instance.type()) {
            for (Feature feature : type.features()) {
                int count = counts.getInt(feature);
                int lower = feature.multiplicity().lower();
                int upper = feature.multiplicity().upper();
                if (count > upper) {
                    breaches.add(breach(instance, feature, "takes at most " + values(upper), count));
                } else if (count < lower && !(count == 0 && mayBeLeftOut(feature, instance))) {
                    String least = lower == 1 ? "a value" : "at least " + values(lower);
                    breaches.add(breach(instance, feature, "requires " + least, count));
                }
            }
        }
        return breaches;
    }

    /** Whether the feature has its value without an edge: by default, by computation, or from the object's place. */
    private static boolean mayBeLeftOut(Feature feature, Instance instance) {
        return feature.defaultValue().isDefined()
                || (feature.isContainer() ? instance.isHeld() : feature.isTransient());
    }

    private static Breach breach(Instance instance, Feature feature, String rule, int count) {
        String broken = feature + " " + rule;
        String message = broken + ", but this " + instance.type().get() + " has "
                + (count == 0 ? "none" : String.valueOf(count));
        return new Breach(
                new Breach.Identity(~instance.node(), broken), instance, -1, List.empty(), message, Option.none());
    }

    private static String values(int count) {
        return count + (count == 1 ? " value" : " values");
    }
}
