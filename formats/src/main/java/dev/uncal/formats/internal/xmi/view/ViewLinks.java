package dev.uncal.formats.internal.xmi.view;

import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.Setting;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.function.IntUnaryOperator;

/** Chooses among the bisimilar objects that a view's reference could mean, so that opposites agree. */
final class ViewLinks {
    private record End(int object, Feature feature) {}

    private final Model model;
    private final IntUnaryOperator blockOf;
    /** The numbers of each object's children, in their order. */
    private final Int2ObjectMap<ArrayDeque<Integer>> children = new Int2ObjectOpenHashMap<>();
    /** The references that opposites have asked for and that the view has not yet shown, by their targets' blocks. */
    private final LinkedHashMap<End, Int2ObjectMap<IntLinkedOpenHashSet>> owed = new LinkedHashMap<>();

    private final HashMap<End, IntSet> targets = new HashMap<>();

    ViewLinks(Model model, IntUnaryOperator blockOf) {
        this.model = model;
        this.blockOf = blockOf;
        for (Model.Instance instance : model.instances()) {
            children.computeIfAbsent(instance.container(), unused -> new ArrayDeque<>(1))
                    .add(instance.number());
        }
    }

    void addChild(Model.Instance owner, Feature feature) {
        add(owner.number(), feature, children.get(owner.number()).remove());
    }

    /**
     * Adds a reference to one of several objects, each list in ascending order.
     *
     * @param exact those made from the very node that the view refers to, or from the same source object
     * @param alike all that are bisimilar to it
     */
    void addReference(Model.Instance instance, Feature feature, IntList exact, IntList alike) {
        int owner = instance.number();
        Feature opposite = feature.opposite().getOrNull();
        int target = nearest(owner, exact);
        if (opposite == null) {
            if (!feature.isMany() || targetsOf(owner, feature).add(target)) {
                add(owner, feature, target);
            }
            return;
        }
        IntLinkedOpenHashSet asked = owed(owner, feature, target);
        if (!asked.isEmpty() && (asked.contains(target) || exact.size() > 1 || !feature.isMany())) {
            int chosen = asked.contains(target) ? target : asked.firstInt();
            asked.remove(chosen);
            add(owner, feature, chosen);
            return;
        }
        if (!opposite.isMany() && !targetsOf(target, opposite).isEmpty()) {
            target = alike.intStream()
                    .filter(other -> targetsOf(other, opposite).isEmpty())
                    .findFirst()
                    .orElse(target);
        }
        if (targetsOf(owner, feature).add(target)) {
            add(owner, feature, target);
            if (targetsOf(target, opposite).add(owner)) {
                owed(target, opposite, owner).add(owner);
            }
        }
    }

    /** Adds the opposites that the view does not show, since EMF needs both ends written. */
    void addOpposites() {
        owed.forEach((end, byBlock) -> byBlock.values()
                .forEach(rest -> rest.intStream().forEach(target -> add(end.object(), end.feature(), target))));
    }

    private IntLinkedOpenHashSet owed(int owner, Feature feature, int target) {
        return owed.computeIfAbsent(new End(owner, feature), unused -> new Int2ObjectLinkedOpenHashMap<>(1))
                .computeIfAbsent(blockOf.applyAsInt(target), unused -> new IntLinkedOpenHashSet(1));
    }

    private IntSet targetsOf(int owner, Feature feature) {
        return targets.computeIfAbsent(new End(owner, feature), unused -> new IntOpenHashSet(1));
    }

    private void add(int owner, Feature feature, int target) {
        FeatureValue link = new FeatureValue.Link(model.get(target).type(), target);
        model.get(owner).settings().add(new Setting(owner, feature, link, Setting.NEW));
    }

    /** The candidate with the innermost container in common. In document order it is one of the two neighbours. */
    private int nearest(int object, IntList candidates) {
        int found = Collections.binarySearch(candidates, object);
        if (found >= 0) {
            return object;
        }
        int before = candidates.getInt(Math.max(0, ~found - 1));
        int after = candidates.getInt(Math.min(~found, candidates.size() - 1));
        return before == after || commonContainer(object, before) >= commonContainer(object, after) ? before : after;
    }

    private int commonContainer(int one, int other) {
        int left = one;
        int right = other;
        while (left != right) {
            if (left > right) {
                left = model.get(left).container();
            } else {
                right = model.get(right).container();
            }
        }
        return left;
    }
}
