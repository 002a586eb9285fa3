package dev.uncal.matching.internal.model;

import dev.uncal.matching.Element;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;

/** Copies an entity with its contents. Whatever refers to a part of the original refers, in the copy, to that part's copy. */
public final class EntityCopier {
    private final ModelStore store;
    private final Int2IntOpenHashMap copies = new Int2IntOpenHashMap();
    private final IntArrayList originals = new IntArrayList();

    private EntityCopier(ModelStore store) {
        this.store = store;
    }

    /** {@code keepsBoundary} says whether the relations that cross the original's boundary are copied too. */
    public static int copy(ModelStore store, int entity, int container, boolean keepsBoundary) {
        store.require(entity, Kind.ENTITY);
        return store.atomically(() -> new EntityCopier(store).run(entity, container, keepsBoundary));
    }

    private int run(int entity, int container, boolean keepsBoundary) {
        // All originals are listed first, since the copy may land inside them.
        originals.add(entity);
        for (int i = 0; i < originals.size(); i++) {
            originals.addElements(
                    originals.size(),
                    store.contents(originals.getInt(i), Host.NONE).toArray());
        }
        int entities = originals.size();
        listRelations(keepsBoundary);
        for (int original : originals.subList(0, entities)) {
            copies.put(
                    original,
                    store.addEntity(original == entity ? container : copyOf(store.container(original)), null));
        }
        int top = copyOf(entity);
        originals
                .subList(entities, originals.size())
                .forEach(original -> copies.put(original, store.addRelation(null, top, top)));
        originals.forEach(this::copyDetails);
        return top;
    }

    private void listRelations(boolean keepsBoundary) {
        IntSet listed = new IntOpenHashSet(originals);
        for (int i = 0; i < originals.size(); i++) {
            int element = originals.getInt(i);
            for (int relation : store.outgoing(element, Host.NONE)
                    .then(store.incoming(element, Host.NONE))
                    .toArray()) {
                boolean isInside = listed.contains(store.source(relation)) && listed.contains(store.target(relation));
                if ((keepsBoundary || isInside) && listed.add(relation)) {
                    originals.add(relation);
                }
            }
        }
    }

    private void copyDetails(int original) {
        int copy = copyOf(original);
        if (store.kind(original) == Kind.ENTITY) {
            store.setValue(copy, new Element(store, original).value());
        } else {
            store.setSource(copy, copyOf(store.source(original)));
            store.setTarget(copy, copyOf(store.target(original)));
            store.setTraits(copy, store.traits(original));
            if (copies.containsKey(store.traits(original).inverse())) {
                store.setInverse(copy, copyOf(store.traits(original).inverse()));
            }
        }
        if (store.isNamed(original)) {
            store.rename(copy, store.name(original));
        }
        Arrays.stream(store.directTypes(original).toArray()).forEach(type -> store.addType(copy, copyOf(type)));
        Arrays.stream(store.directSupertypes(original).toArray())
                .forEach(type -> store.addSupertype(copy, copyOf(type)));
        Arrays.stream(store.scopes().innermost(original).toArray())
                .forEach(scope -> store.scopes().enter(copy, scope));
    }

    private int copyOf(int element) {
        return copies.getOrDefault(element, element);
    }
}
