package dev.uncal.lang.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Changes to a text, all in the offsets of the original. Deleted ranges may overlap, replaced ones may not. Insertions at
 * one offset appear in the order they were given, before a replacement that starts there, and even inside a deletion.
 */
public final class TextPatch {
    private record Change(int start, int end, String text) {}

    private final String original;
    private final TreeMap<Integer, List<Change>> byStart = new TreeMap<>();

    public TextPatch(String original) {
        this.original = original;
    }

    public void insert(int offset, String text) {
        replace(offset, offset, text);
    }

    public void delete(int start, int end) {
        replace(start, end, "");
    }

    public void replace(int start, int end, String text) {
        Objects.checkFromToIndex(start, end, original.length());
        byStart.computeIfAbsent(start, key -> new ArrayList<>(1)).add(new Change(start, end, text));
    }

    /** The patched text. With k changes to n characters, it takes O(n + k log k) time. */
    public String apply() {
        return render(0, original.length(), byStart);
    }

    /** The patched text of a range that is to move. The changes that start inside it go with it. */
    public String extract(int start, int end) {
        Map<Integer, List<Change>> inside = byStart.subMap(start, end);
        String text = render(start, end, inside);
        inside.clear();
        return text;
    }

    private String render(int from, int to, Map<Integer, List<Change>> selected) {
        List<Change> changes = new ArrayList<>();
        for (List<Change> atOffset : selected.values()) {
            atOffset.sort(Comparator.comparingInt(Change::end));
            changes.addAll(atOffset);
        }
        int added = changes.stream().mapToInt(change -> change.text().length()).sum();
        StringBuilder out = new StringBuilder(to - from + added);
        int copied = from;
        int replaced = from;
        for (Change change : changes) {
            if (change.start() < change.end() && !change.text().isEmpty()) {
                if (change.start() < replaced) {
                    throw new IllegalStateException("two replacements overlap at offset " + change.start());
                }
                replaced = change.end();
            }
            out.append(original, copied, Math.max(copied, change.start())).append(change.text());
            copied = Math.max(copied, change.end());
        }
        return out.append(original, copied, to).toString();
    }
}
