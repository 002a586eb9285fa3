package dev.uncal.formats.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Changes to a text, all in the offsets of the original. Deleted ranges may overlap, replaced ones may not. New text at
 * one offset appears in the order it was given, even inside a deleted range.
 */
public final class TextPatch {
    private record Change(int start, int end, String text) {}

    private final String original;
    private final List<Change> changes = new ArrayList<>();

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
        changes.add(new Change(start, end, text));
    }

    /** The patched text, in time linear in its length, after sorting the changes. */
    public String apply() {
        changes.sort(Comparator.comparingInt(Change::start));
        int added = changes.stream().mapToInt(change -> change.text().length()).sum();
        StringBuilder out = new StringBuilder(original.length() + added);
        int copied = 0;
        int replaced = 0;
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
        return out.append(original, copied, original.length()).toString();
    }
}
