package dev.uncal.lang.internal.patch;

import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Removes and adds the items of a list that commas separate, keeping its layout and its comments. */
public final class CommaList {
    private final String text;
    private final TextLayout layout;
    private final List<Extent> items;
    private final BitSet removed = new BitSet();
    /** New items, by the number of old ones before them. */
    private final Int2ObjectMap<List<String>> added = new Int2ObjectOpenHashMap<>();

    /** A list of one or more items, whose extents leave out the commas. */
    public CommaList(String text, TextLayout layout, List<Extent> items) {
        this.text = text;
        this.layout = layout;
        this.items = items;
    }

    public void remove(int index) {
        removed.set(index);
    }

    /** Adds an item behind that many old ones, and behind those already added there. */
    public void add(int position, String item) {
        added.computeIfAbsent(position, key -> new ArrayList<>()).add(item);
    }

    public void applyTo(TextPatch patch) {
        int first = removed.nextClearBit(0);
        List<String> leading = addedBetween(0, first);
        if (first == items.size() && !leading.isEmpty()) {
            // With no old item left to stand by, the new ones take the first one's place.
            Extent place = items.get(0);
            patch.replace(place.start(), place.end(), String.join("," + spaceBefore(0), leading));
            removed.clear(0);
            added.clear();
        } else {
            for (String item : leading) {
                addBefore(patch, first, item);
            }
        }
        List<Extent> removals = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            if (removed.get(index)) {
                removals.add(withComma(index));
            } else {
                addAfter(patch, index, removals);
            }
        }
        layout.remove(patch, removals);
    }

    private void addBefore(TextPatch patch, int index, String item) {
        Extent sibling = items.get(index);
        if (layout.linesStart(sibling) == TextLayout.SHARED) {
            patch.insert(sibling.start(), item + "," + spaceBefore(index));
        } else {
            layout.addBefore(patch, sibling, item + ",");
        }
    }

    private void addAfter(TextPatch patch, int index, List<Extent> removals) {
        Extent item = items.get(index);
        Extent whole = withComma(index);
        int next = removed.nextClearBit(index + 1);
        boolean endsList = next == items.size();
        boolean hasComma = index + 1 < items.size();
        List<String> following = addedBetween(index + 1, next);
        if (following.isEmpty() || !layout.ownsLines(whole)) {
            following.forEach(each -> patch.insert(item.end(), "," + spaceBefore(index) + each));
            if (endsList && hasComma) {
                removals.add(new Extent(item.end(), whole.end() - 1, whole.end()));
            }
            return;
        }
        if (!hasComma) {
            patch.insert(item.end(), ",");
        }
        for (int i = 0; i < following.size(); i++) {
            layout.addAfter(patch, whole, following.get(i) + (endsList && i + 1 == following.size() ? "" : ","));
        }
    }

    private List<String> addedBetween(int from, int through) {
        List<String> all = new ArrayList<>();
        for (int position = from; position <= through; position++) {
            all.addAll(added.getOrDefault(position, List.of()));
        }
        return all;
    }

    private Extent withComma(int index) {
        Extent item = items.get(index);
        return index + 1 < items.size()
                ? new Extent(item.gap(), item.start(), items.get(index + 1).gap())
                : item;
    }

    /** What follows a comma near this item. The first item has no comma before it, so the second one tells. */
    private String spaceBefore(int index) {
        int modelIndex = index == 0 && items.size() > 1 ? 1 : index;
        Extent model = items.get(modelIndex);
        if (layout.linesStart(model) != TextLayout.SHARED) {
            return layout.lineEnd(model.start()) + layout.indent(model.start());
        }
        return text.startsWith(",", model.start() - 1) ? "" : " ";
    }
}
