package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A value of a TOML text. A table's text may lie in many places, so there are two hierarchies: {@link #children} follows the
 * data, and {@link #entries} the text. Only the reader changes an item.
 */
public final class TomlItem {
    final int node;
    final int depth;
    final List<TomlItem> children = new ArrayList<>(0);
    final List<TomlItem> entries = new ArrayList<>(0);
    final List<Span> mentions = new ArrayList<>(1);
    TomlForm form;

    /** The section or the brackets that a value is written in, and its index among their entries. */
    TomlItem holder = this;

    int position;

    /** The pair, element or header before this one in the same brackets, or else outside all. */
    @Nullable
    TomlItem previous;

    int start;
    int valueStart;
    int end;

    private @Nullable Map<Label, TomlItem> byKey;

    TomlItem(int node, int depth, TomlForm form) {
        this.node = node;
        this.depth = depth;
        this.form = form;
    }

    void adopt(Label label, TomlItem child) {
        children.add(child);
        if (label != Label.ELEMENT) {
            if (byKey == null) {
                byKey = new HashMap<>();
            }
            byKey.put(label, child);
        }
    }

    public @Nullable TomlItem member(Label key) {
        return byKey == null ? null : byKey.get(key);
    }

    public int node() {
        return node;
    }

    public int depth() {
        return depth;
    }

    public TomlForm form() {
        return form;
    }

    public List<TomlItem> children() {
        return children;
    }

    /** The pairs or elements that are written in this section, or between these brackets. */
    public List<TomlItem> entries() {
        return entries;
    }

    /** Its key, wherever a header or a pair has it. */
    public List<Span> mentions() {
        return mentions;
    }

    public TomlItem holder() {
        return holder;
    }

    public int position() {
        return position;
    }

    /** Where its pair, element or header starts. */
    public int start() {
        return start;
    }

    public int valueStart() {
        return valueStart;
    }

    /** Where its value or its header ends. */
    public int end() {
        return end;
    }

    public boolean isRoot() {
        return node == ParsedTree.ROOT;
    }

    /** Whether a pair, an element or a header stands for this item and no other. */
    public boolean hasOwnText() {
        return form.isValue() || (form == TomlForm.SECTION && !isRoot());
    }

    /** The entries that write this item among those of its siblings, in the order of the text. */
    public List<TomlItem> pairs() {
        List<TomlItem> found = new ArrayList<>();
        collect(found, TomlForm::isValue, form -> form == TomlForm.DOTTED);
        return found;
    }

    /** The sections of this item and of all below it, in the order of the text. */
    public List<TomlItem> sections() {
        List<TomlItem> found = new ArrayList<>();
        collect(found, form -> form == TomlForm.SECTION, form -> !form.isValue());
        return found;
    }

    private void collect(List<TomlItem> found, Predicate<TomlForm> takes, Predicate<TomlForm> enters) {
        ArrayDeque<TomlItem> work = new ArrayDeque<>(List.of(this));
        while (!work.isEmpty()) {
            TomlItem item = work.poll();
            if (takes.test(item.form)) {
                found.add(item);
            }
            if (enters.test(item.form)) {
                work.addAll(item.children);
            }
        }
        found.sort(Comparator.comparingInt(TomlItem::start));
    }
}
