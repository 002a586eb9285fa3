package dev.uncal.matching.internal.model;

import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Gives each member any number of owners. Most have one, so the n-th owners of all members form one {@link SingleOwnership}. */
final class MultipleOwnership {
    private final Journal journal;
    private SingleOwnership[] layers = {new SingleOwnership()};

    MultipleOwnership(Journal journal) {
        this.journal = journal;
    }

    boolean has(int member, int owner) {
        return layerOf(member, owner) >= 0;
    }

    boolean anyOwner(int member, IntPredicate test) {
        return firstLayer(member, test) >= 0;
    }

    /** The member's one owner, if no member has ever had two. */
    int soleOwner(int member) {
        return layers[0].owner(member);
    }

    boolean hasOnlySoleOwners() {
        return layers.length == 1;
    }

    Cursor owners(int member) {
        if (hasOnlySoleOwners()) {
            return Cursor.of(soleOwner(member));
        }
        return Cursor.of(Arrays.stream(layers)
                .mapToInt(layer -> layer.owner(member))
                .filter(owner -> owner != Host.NONE)
                .toArray());
    }

    int count(int owner) {
        int count = 0;
        for (SingleOwnership layer : layers) {
            count += layer.count(owner);
        }
        return count;
    }

    Cursor members(int owner, int from) {
        return hasOnlySoleOwners()
                ? layers[0].members(owner, from)
                : members(new int[] {owner}, other -> other == owner, from);
    }

    /** The members of any of the owners, each once. {@code isAmong} tells those owners from others. */
    Cursor members(int[] owners, IntPredicate isAmong, int from) {
        int rings = owners.length * layers.length;
        int first = 0;
        while (from >= 0
                && first < rings
                && layers[first % layers.length].owner(from) != owners[first / layers.length]) {
            first++;
        }
        int shift = first;
        int[] order = new int[rings];
        Arrays.setAll(order, ring -> (ring + shift) % rings);
        return Cursor.of(order).flatMap(ring -> {
            int layer = ring % layers.length;
            Cursor members = layers[layer].members(owners[ring / layers.length], from);
            return layer == 0 ? members : members.filter(member -> firstLayer(member, isAmong) == layer);
        });
    }

    void add(int member, int owner) {
        if (has(member, owner)) {
            return;
        }
        // The first free layer, so that a member's owners come in the order of their adding.
        int free = 0;
        while (free < layers.length && layers[free].owner(member) != Host.NONE) {
            free++;
        }
        if (free == layers.length) {
            layers = Arrays.copyOf(layers, free + 1);
            layers[free] = new SingleOwnership();
        }
        journal.record(layers[free].move(member, owner));
    }

    void remove(int member, int owner) {
        int layer = layerOf(member, owner);
        if (layer >= 0) {
            journal.record(layers[layer].move(member, Host.NONE));
        }
    }

    void removeOwners(int member) {
        for (SingleOwnership layer : layers) {
            if (layer.owner(member) != Host.NONE) {
                journal.record(layer.move(member, Host.NONE));
            }
        }
    }

    private int layerOf(int member, int owner) {
        int layer = layers.length - 1;
        while (layer >= 0 && layers[layer].owner(member) != owner) {
            layer--;
        }
        return layer;
    }

    private int firstLayer(int member, IntPredicate test) {
        for (int layer = 0; layer < layers.length; layer++) {
            int owner = layers[layer].owner(member);
            if (owner != Host.NONE && test.test(owner)) {
                return layer;
            }
        }
        return -1;
    }
}
