package dev.uncal.formats.internal.xmi.change;

import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;

/** What contains each object once a {@link ModelChange} is made. Objects go by their body nodes. */
final class ObjectContainers {
    private final FileObjects objects;
    private final IntSet lifted = new IntLinkedOpenHashSet();
    private final Int2IntMap containers = new Int2IntLinkedOpenHashMap();
    private final IntSet doubled = new IntLinkedOpenHashSet();

    ObjectContainers(FileObjects objects) {
        this.objects = objects;
    }

    void remove(int object) {
        lifted.add(object);
    }

    void add(int object, int container) {
        if (containers.containsKey(object)) {
            doubled.add(object);
        }
        containers.put(object, container);
    }

    /** The objects that were given a container. */
    IntSet placed() {
        return containers.keySet();
    }

    boolean hasTwoContainers(int object) {
        return doubled.contains(object)
                || (containers.containsKey(object) && objects.isBody(object) && !lifted.contains(object));
    }

    /** Its container, {@link ObjectTree#TOP} or {@link ObjectTree#NONE}. */
    int containerOf(int object) {
        if (containers.containsKey(object)) {
            return containers.get(object);
        }
        return objects.isBody(object) && !lifted.contains(object)
                ? FileObjects.body(objects.parent(FileObjects.objectOf(object)))
                : ObjectTree.NONE;
    }

    /** Whether a root contains it, at any depth. */
    boolean isInFile(int object) {
        return outermost(object) == ObjectTree.TOP;
    }

    boolean isInsideItself(int object) {
        return outermost(object) > ObjectTree.TOP;
    }

    /** The old objects that leave the file. */
    IntList lost() {
        IntList lost = new IntArrayList();
        lifted.intStream().filter(object -> !isInFile(object)).forEach(lost::add);
        for (int next = 0; next < lost.size(); next++) {
            for (int child : objects.children(FileObjects.objectOf(lost.getInt(next)), null)) {
                if (!lifted.contains(FileObjects.body(child))) {
                    lost.add(FileObjects.body(child));
                }
            }
        }
        return lost;
    }

    /** Where the chain of containers ends, or an object if it runs in a circle. */
    private int outermost(int object) {
        int at = object;
        int moves = 0;
        while (at > ObjectTree.TOP && moves <= containers.size()) {
            moves += containers.containsKey(at) ? 1 : 0;
            at = containerOf(at);
        }
        return at;
    }
}
