package dev.uncal.formats.internal.xmi.patch;

import dev.uncal.formats.internal.xmi.model.Model;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xml.XmlTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashSet;
import java.util.function.IntPredicate;

/** Paths count the elements that are kept as text too. This finds where those will stand among the objects. */
final class ForeignPlaces {
    private record Slot(int owner, String feature) {}

    private ForeignPlaces() {}

    /** Tells the model the places, as {@link ElementPatch#arrange} will make them. {@code stays} is asked about objects. */
    static void mark(FileObjects objects, Model model, IntPredicate stays) {
        XmlTree xml = objects.xml();
        HashSet<Slot> done = new HashSet<>();
        IntSet present = new IntOpenHashSet(IntList.of(ObjectTree.TOP));
        model.instances().forEach(instance -> present.add(instance.number()));
        for (int element = 1; element < xml.size(); element++) {
            int owner = objects.objectAt(xml.parent(element));
            if (objects.isForeign(element) && owner != ObjectTree.NONE && present.contains(FileObjects.body(owner))) {
                Slot slot = new Slot(
                        owner, owner == ObjectTree.TOP ? "" : xml.name(element).local());
                if (done.add(slot)) {
                    String feature = owner == ObjectTree.TOP ? null : slot.feature();
                    int body = FileObjects.body(owner);
                    model.place(
                            body,
                            feature,
                            merge(
                                    objects,
                                    objects.siblings(owner, slot.feature()),
                                    model.children(body, feature),
                                    stays));
                }
            }
        }
    }

    /** A new object follows its predecessor. Without one it goes before the first that stays, or else where the first stood. */
    private static IntList merge(FileObjects objects, IntList old, IntList wanted, IntPredicate stays) {
        IntPredicate isKept = object -> objects.isBody(object) && stays.test(object);
        boolean keepsAny = wanted.intStream().anyMatch(isKept);
        IntSet all = new IntOpenHashSet(wanted);
        IntList merged = new IntArrayList();
        int next = 0;
        for (int element : old) {
            int object = FileObjects.body(objects.objectAt(element));
            if (objects.isForeign(element)) {
                merged.add(ObjectTree.NONE);
            } else if (!keepsAny || (all.contains(object) && isKept.test(object))) {
                while (next < wanted.size() && (wanted.getInt(next) == object || !isKept.test(wanted.getInt(next)))) {
                    merged.add(wanted.getInt(next++));
                }
            }
        }
        merged.addAll(wanted.subList(next, wanted.size()));
        return merged;
    }
}
