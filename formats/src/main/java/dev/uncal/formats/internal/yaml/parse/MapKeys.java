package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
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
        findRepeats();
        long total = 0;
        for (int index = 0; index < tree.heirs().size(); index++) {
            int heir = tree.heirs().getInt(index);
            IntList keys = merged(heir);
            ofHeirs.put(heir, keys);
            total += keys.size();
            limits.checkEdges(total);
        }
    }

    public boolean isHeir(int map) {
        return ofHeirs.containsKey(map);
    }

    /** A map's keys that count, the inherited ones in place of their {@code <<}; or a sequence's elements. */
    public IntList of(int collection) {
        IntList keys = ofHeirs.get(collection);
        return keys == null ? written(collection) : keys;
    }

    private IntList written(int collection) {
        IntList children = tree.children(collection);
        if (!tree.overriders().isEmpty()) {
            children.removeIf(tree.overriders()::containsKey);
        }
        return children;
    }

    /** Tells the tree of each key that a later one of its map overrides. */
    private void findRepeats() {
        int labelCount = 0;
        for (int item = 1; item < tree.size(); item++) {
            boolean hasLabel = !tree.kind(item).isCollection() && tree.kind(item) != ItemKind.ALIAS;
            labelCount = Math.max(labelCount, hasLabel ? tree.labelId(item) + 1 : 0);
        }
        int[] lastKeys = new int[labelCount];
        int[] lastMaps = new int[labelCount];
        for (int map = 1; map < tree.size(); map++) {
            IntList keys = tree.kind(map).isMap() ? tree.children(map) : IntList.of();
            for (int index = keys.size() - 1; index >= 0; index--) {
                int key = keys.getInt(index);
                int label = tree.labelId(key);
                if (tree.kind(key) == ItemKind.MERGE) {
                    continue;
                }
                if (lastMaps[label] == map) {
                    tree.overriders().put(key, lastKeys[label]);
                } else {
                    lastMaps[label] = map;
                    lastKeys[label] = key;
                }
            }
        }
    }

    /** A map's own members win, wherever they stand; then those of the later {@code <<}, and in its list the earlier. */
    private IntList merged(int heir) {
        IntList keys = written(heir);
        IntSet taken = new IntOpenHashSet();
        keys.intStream().filter(key -> tree.kind(key) != ItemKind.MERGE).forEach(key -> taken.add(tree.labelId(key)));
        for (int place = keys.size() - 1; place >= 0; place--) {
            if (tree.kind(keys.getInt(place)) == ItemKind.MERGE) {
                keys.addAll(place, inherited(heir, keys.removeInt(place), taken));
            }
        }
        return keys;
    }

    private IntList inherited(int heir, int mergeKey, IntSet taken) {
        IntList inherited = new IntArrayList();
        for (int source : sources(heir, mergeKey + 1)) {
            for (int key : of(source)) {
                if (taken.add(tree.labelId(key))) {
                    inherited.add(key);
                }
            }
        }
        return inherited;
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
