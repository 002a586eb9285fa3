package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** The keys of each map of a syntax tree, with those that {@code <<} brings in. */
public final class MapKeys {
    private final YamlTree tree;
    private final Int2ObjectMap<IntList> ofHeirs = new Int2ObjectOpenHashMap<>();

    /** Checks that every {@code <<} is given maps. */
    public MapKeys(YamlTree tree, Limits limits) {
        this.tree = tree;
        long total = 0;
        for (int index = 0; index < tree.heirs().size(); index++) {
            int heir = tree.heirs().getInt(index);
            IntList keys = merged(heir, tree.mergeKeys().getInt(index));
            ofHeirs.put(heir, keys);
            total += keys.size();
            limits.checkEdges(total);
        }
    }

    public static Diagnostic duplicate(String key, Span first, Span second) {
        String message =
                "duplicate key " + key + ": it stands on line " + first.line() + " and on line " + second.line();
        return Diagnostic.at(second, message).withNote(first, "it first stands here");
    }

    public boolean isHeir(int map) {
        return ofHeirs.containsKey(map);
    }

    /** A map's keys, the inherited ones in place of the {@code <<}; or a sequence's elements. */
    public IntList of(int collection) {
        IntList keys = ofHeirs.get(collection);
        return keys == null ? tree.children(collection) : keys;
    }

    /** A map's own members win, wherever they stand, and then those of the earlier source. */
    private IntList merged(int heir, int mergeKey) {
        IntList own = tree.children(heir);
        int place = own.indexOf(mergeKey);
        own.removeInt(place);
        IntSet taken = new IntOpenHashSet();
        own.forEach(key -> taken.add(tree.labelId(key)));
        IntList inherited = new IntArrayList();
        for (int source : sources(heir, mergeKey + 1)) {
            for (int key : of(source)) {
                if (taken.add(tree.labelId(key))) {
                    inherited.add(key);
                }
            }
        }
        own.addAll(place, inherited);
        return own;
    }

    private IntList sources(int heir, int value) {
        int merged = tree.resolve(value);
        requireApart(merged, heir, value);
        IntList sources = new IntArrayList();
        for (int written : tree.kind(merged).isSequence() ? tree.children(merged) : IntList.of(value)) {
            int source = tree.resolve(written);
            if (!tree.kind(source).isMap()) {
                throw UncalException.badInput(Diagnostic.at(tree.span(written), "<< takes a map, or a list of maps")
                        .withHint("write \"<<\" in quotes for an ordinary key"));
            }
            requireApart(source, heir, written);
            sources.add(source);
        }
        return sources;
    }

    private void requireApart(int source, int heir, int written) {
        if (source <= heir && heir < tree.next(source)) {
            throw UncalException.badInput(
                    Diagnostic.at(tree.span(written), "a map cannot merge itself, or one that it stands in"));
        }
    }
}
