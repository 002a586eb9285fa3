package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.graph.Label;

/** Writes one member or element, without what separates it from the others. */
final class EntryWriter {
    private final Rewrite work;
    private final Outline outline;
    private final Output out;
    private final ValueWriter values;

    EntryWriter(Rewrite work, ValueWriter values) {
        this.work = work;
        this.outline = work.outline;
        this.out = work.out;
        this.values = values;
    }

    /** Writes an entry over the text of its old item, which begins at {@code start}. */
    void rewrite(Entries.Entry entry, int start, Slot slot, int shift) {
        int item = entry.item();
        int from = work.geometry.indicatorEnd(item, start);
        if (entry.isMember()) {
            out.copy(start, outline.contentStart(item), shift);
            rewriteKey(item, entry.label(), slot, shift);
            out.copy(outline.end(item), from, shift);
            if (!work.geometry.hasColon(item) && !work.isClean(item + 1, entry.target())) {
                if (!slot.inFlow()) {
                    out.newLine(slot.indent());
                }
                out.append(outline.kind(item) == Kind.BORROWED ? " :" : ":");
            }
        } else {
            out.copy(start, from, shift);
        }
        values.rewrite(from, work.geometry.valueOf(item), entry.target(), slot, shift);
    }

    void write(Entries.Entry entry, Slot slot) {
        if (!entry.isMember()) {
            out.append(slot.inFlow() ? "" : "-");
        } else if (entry.item() != Outline.NONE && outline.kind(entry.item()) == Kind.MERGE) {
            out.append("<<:");
        } else {
            out.append(Quotes.spell(nameOf(entry.label()), keyStyle(entry.model()), slot.inFlow()) + ":");
        }
        values.write(entry.target(), slot);
    }

    private void rewriteKey(int key, Label label, Slot slot, int shift) {
        Kind kind = outline.kind(key);
        boolean isIntact = label.equals(work.content.labelOf(key));
        work.anchors.defineKey(key, isIntact);
        if (isIntact && (kind != Kind.BORROWED || work.anchors.canBorrow(key))) {
            out.copy(outline.contentStart(key), outline.end(key), shift);
            return;
        }
        String name = nameOf(label);
        // A status code or a port that is another one now stays a number to other readers.
        boolean staysNumber = kind == Kind.PLAIN
                && YamlScalars.resolve(outline.span(key).text()) instanceof Label.Int
                && YamlScalars.resolve(name) instanceof Label.Int number
                && number.toString().equals(name);
        boolean needsBlank = outline.start(key) < outline.end(key) || work.lines.at(outline.start(key) - 1) == '?';
        out.append(kind == Kind.EMPTY && needsBlank ? " " : "");
        out.append(staysNumber ? name : Quotes.spell(name, kind, slot.inFlow()));
    }

    /** The quotes of the key before a model value, if it has them by choice. */
    private Kind keyStyle(int model) {
        boolean hasKey = model != Outline.NONE
                && outline.kind(work.geometry.parent(model)).isMap();
        int key = model - 1;
        return hasKey && outline.kind(key).isQuoted() && Quotes.isOptional(work.content.labelOf(key))
                ? outline.kind(key)
                : Kind.PLAIN;
    }

    private static String nameOf(Label key) {
        return ((Label.Symbol) key).name();
    }
}
