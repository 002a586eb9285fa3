package dev.uncal.formats.internal.toml.patch;

import dev.uncal.formats.internal.toml.patch.LinePatch.Lines;
import dev.uncal.formats.internal.toml.patch.LinePatch.Role;
import dev.uncal.formats.internal.toml.print.TomlDraft;
import dev.uncal.formats.internal.toml.print.TomlPrinter;
import dev.uncal.formats.internal.toml.syntax.TomlComments;
import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlItem;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.layout.ItemComments;
import dev.uncal.lang.format.layout.ListEditor;
import dev.uncal.lang.format.layout.ListSyntax;
import dev.uncal.lang.format.layout.TextList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes items out of a text, and puts drafts beside their neighbours, as lines or between brackets. */
final class TomlPlacer {
    /** A place before or behind a pair, an element or a section. */
    record Anchor(TomlItem item, boolean isBefore) {
        static Anchor before(List<TomlItem> items) {
            return new Anchor(items.get(0), true);
        }

        static Anchor after(List<TomlItem> items) {
            return new Anchor(items.get(items.size() - 1), false);
        }
    }

    private final TomlComments comments;
    private final TomlHabits habits;
    private final LinePatch patch;
    private final Map<TomlItem, ListEditor> editors = new LinkedHashMap<>();
    private final Map<TomlItem, String> newKeys = new LinkedHashMap<>();

    /** The pairs and headers that go, by their start. */
    private final TreeMap<Integer, TomlItem> removed = new TreeMap<>();

    TomlPlacer(TomlComments comments, TomlHabits habits, LinePatch patch) {
        this.comments = comments;
        this.habits = habits;
        this.patch = patch;
    }

    /** Removes an item's pairs and sections with their comments, and on request those that a blank line sets apart above. */
    void remove(TomlItem item, boolean takesAllAbove) {
        for (TomlItem pair : item.pairs()) {
            removed.put(pair.start(), pair);
            if (pair.holder().form().hasBrackets()) {
                editorOf(pair.holder()).remove(pair.position());
            } else {
                patch.remove(startOf(pair, takesAllAbove), comments.nextLine(pair.end()));
            }
        }
        for (TomlItem section : item.sections()) {
            removed.put(section.start(), section);
            int end = comments.isLast(section) ? comments.closingStart(section) : comments.sectionEnd(section);
            patch.remove(startOf(section, takesAllAbove), end);
        }
    }

    private int startOf(TomlItem item, boolean takesAllAbove) {
        IntList above = comments.above(item);
        return takesAllAbove && !above.isEmpty() ? comments.lineStart(above.getInt(0)) : comments.linesStart(item);
    }

    /**
     * Adds a pair or an element beside another.
     *
     * @param moved the item that the draft was, if it has left its place
     */
    void addEntry(Anchor anchor, TomlItem parent, String path, TomlDraft draft, @Nullable TomlItem moved) {
        TomlItem beside = anchor.item();
        TomlPrinter printer = new TomlPrinter(habits.near(beside));
        TomlItem holder = beside.holder();
        if (holder.form().hasBrackets()) {
            // TOML 1.0 has no comments between braces.
            boolean takesComments = holder.form() != TomlForm.INLINE_TABLE;
            ItemComments own = moved != null
                            && moved.holder().form().hasBrackets()
                            && moved.form().isValue()
                            && takesComments
                    ? listOf(moved.holder()).commentsOf(moved.position())
                    : ItemComments.NONE;
            editorOf(holder)
                    .insert(
                            beside.position() + (anchor.isBefore() ? 0 : 1),
                            patch.withLineEnds(printer.item(path, draft, habits.marginOf(beside))
                                    .text()),
                            own);
        } else {
            int offset = anchor.isBefore() ? comments.linesStart(beside) : comments.nextLine(beside.end());
            Role role = anchor.isBefore() ? Role.PAIR_BEFORE : Role.PAIR_AFTER;
            patch.add(new Lines(
                    offset, role, parent.depth(), printer.pairs(path, draft).text(), false, false));
        }
    }

    /** Adds a pair to a section that has none. */
    void addFirstPairs(TomlItem section, List<TomlDraft> drafts) {
        TomlPrinter printer = new TomlPrinter(habits.near(section));
        drafts.forEach(draft -> printer.pairs("", draft));
        int offset = section.isRoot() ? comments.headerEnd() : comments.nextLine(section.end());
        boolean precedesHeader = section.isRoot() && habits.ofFile().setsSectionsApart();
        patch.add(new Lines(offset, Role.PAIR_AFTER, section.depth(), printer.text(), false, precedesHeader));
    }

    TomlPrinter printerAt(Anchor section) {
        return new TomlPrinter(habits.near(section.item()));
    }

    void addSections(Anchor anchor, TomlItem parent, String text) {
        boolean apart = habits.ofFile().setsSectionsApart();
        int offset = anchor.isBefore() ? comments.linesStart(anchor.item()) : comments.sectionEnd(anchor.item());
        Role role = anchor.isBefore() ? Role.SECTION_BEFORE : Role.SECTION_AFTER;
        patch.add(new Lines(offset, role, parent.depth(), text, apart, apart));
    }

    /** Changes a key in every header and pair that stays. */
    void rename(TomlItem item, String key) {
        newKeys.put(item, key);
    }

    private boolean isRemoved(Span mention) {
        Map.Entry<Integer, TomlItem> around = removed.floorEntry(mention.start());
        return around != null && mention.start() < around.getValue().end();
    }

    String apply() {
        newKeys.forEach((item, key) -> item.mentions().stream()
                .filter(mention -> !isRemoved(mention))
                .forEach(mention -> patch.replace(mention.start(), mention.end(), key)));
        editors.values().forEach(editor -> editor.applyTo(patch.inLines()));
        return patch.apply();
    }

    private ListEditor editorOf(TomlItem holder) {
        return editors.computeIfAbsent(holder, key -> new ListEditor(listOf(key)));
    }

    private TextList listOf(TomlItem holder) {
        List<TomlItem> entries = holder.entries();
        return new TextList(
                comments.layout(),
                ListSyntax.COMMAS,
                new TextList.Items(
                        holder.valueStart() + 1,
                        holder.end() - 1,
                        entries.size(),
                        index -> entries.get(index).start(),
                        index -> entries.get(index).end()));
    }
}
