package dev.uncal.formats.internal.toml.patch;

import dev.uncal.formats.internal.toml.patch.TomlPlacer.Anchor;
import dev.uncal.formats.internal.toml.print.TomlDraft;
import dev.uncal.formats.internal.toml.print.TomlPrinter;
import dev.uncal.formats.internal.toml.syntax.TomlForm;
import dev.uncal.formats.internal.toml.syntax.TomlItem;
import dev.uncal.formats.internal.toml.syntax.TomlTexts;
import dev.uncal.formats.internal.toml.syntax.TomlTree;
import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.tree.edit.TextReuse;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks down to the edits of a tree, and changes the text there. An item stays in its place while its form can hold what
 * it has become. Otherwise it is removed and written anew, as {@code [[bin]]} is when its last table goes.
 */
public final class TomlPatcher {
    private final EditedTree<TomlTree> edits;
    private final TomlTree tree;
    private final Delta delta;
    private final TextReuse reuse;
    private final TomlHabits habits;
    private final TomlDrafter drafter;
    private final LinePatch patch;
    private final TomlPlacer placer;

    public TomlPatcher(EditedTree<TomlTree> edits, TomlTexts texts, Limits limits) {
        this.edits = edits;
        this.tree = edits.original();
        this.delta = edits.delta();
        this.reuse = new TextReuse(edits, limits);
        this.habits = new TomlHabits(tree, texts.comments());
        this.drafter = new TomlDrafter(edits, texts, reuse, habits, limits);
        this.patch =
                new LinePatch(tree.source().text(), texts.comments().layout().lineEnd(0));
        this.placer = new TomlPlacer(texts.comments(), habits, patch);
    }

    public String patch() {
        new OpenItem(tree.root(), tree.root(), "", "").edit();
        return placer.apply();
    }

    /** A value in one piece is edited inside its brackets if it keeps them, and else replaced. */
    private void editValue(TomlItem item) {
        boolean keepsBrackets = !item.entries().isEmpty()
                && edits.shape(item.node()) == item.form().shape()
                && drafter.typedForm(item.node()).forAll(form -> form == item.form() || !form.hasBrackets());
        if (keepsBrackets) {
            new OpenItem(item, item, "", "").edit();
            return;
        }
        TomlDraft draft = drafter.replacement(item);
        boolean isSame = item.form().hasBrackets()
                && draft.form() == item.form()
                && draft.parts().isEmpty();
        String text = new TomlPrinter(habits.ofFile())
                .value(draft, habits.marginOf(item))
                .text();
        if (!isSame && !text.equals(tree.valueText(item))) {
            patch.replace(item.valueStart(), item.end(), text);
        }
    }

    /** An old collection whose items are gone through. */
    private final class OpenItem {
        private final TomlItem item;

        /** The section or the brackets that its pairs are written in. */
        private final TomlItem holder;

        /** Its path in a header and in a pair, each empty or with a dot at the end. */
        private final String header;

        private final String prefix;

        /** The new pairs of a table that has no old one for them to join. */
        private final List<TomlDraft> firstPairs = new ArrayList<>();

        private final Lazy<List<TomlItem>> pairs;
        private final Lazy<List<TomlItem>> sections;

        /** The last items so far that stay: of all, of those with pairs, and of those with sections. */
        private @Nullable TomlItem last;

        private @Nullable TomlItem lastWithPairs;
        private @Nullable TomlItem lastWithSections;

        OpenItem(TomlItem item, TomlItem holder, String header, String prefix) {
            this.item = item;
            this.holder = holder;
            this.header = header;
            this.prefix = prefix;
            this.pairs = Lazy.of(() -> item.form() == TomlForm.DOTTED ? item.pairs() : item.entries());
            this.sections = Lazy.of(item::sections);
        }

        void edit() {
            for (int edge : edits.deletedAt(item.node())) {
                placer.remove(
                        tree.item(delta.target(edge)),
                        delta.textOf(edge).commentsAbove().isDefined());
            }
            List<TreeEdge> links = edits.links(item.node());
            int lastOld = links.size() - 1;
            while (lastOld >= 0 && links.get(lastOld).isNew()) {
                lastOld--;
            }
            for (int index = 0; index < links.size(); index++) {
                TreeEdge link = links.get(index);
                if (link.isNew()) {
                    add(link, index > lastOld);
                } else if (stays(tree.item(link.target()))) {
                    keep(link, tree.item(link.target()));
                } else {
                    placer.remove(tree.item(link.target()), false);
                    add(link, false);
                }
            }
            if (!firstPairs.isEmpty()) {
                addFirstPairs();
            }
        }

        private boolean stays(TomlItem child) {
            int node = child.node();
            TomlForm form = child.form();
            if (reuse.isIntact(node) || item.form() == TomlForm.TABLE_ARRAY) {
                return true;
            } else if (form.isValue()) {
                return holder.form().hasBrackets() || drafter.typedForm(node).forAll(TomlForm::isValue);
            }
            return edits.shape(node) == form.shape()
                    && drafter.typedForm(node).forAll(form.explicit()::equals)
                    && (form == TomlForm.SECTION || !delta.isEmpty(node))
                    && (form != TomlForm.TABLE_ARRAY
                            || edits.links(node).stream()
                                    .allMatch(link -> edits.shape(link.target()) == NodeShape.MAP));
        }

        private void keep(TreeEdge link, TomlItem child) {
            last = child;
            lastWithPairs = child.form().isValue() || child.form() == TomlForm.DOTTED ? child : lastWithPairs;
            lastWithSections = child.form().isValue() || child.form() == TomlForm.DOTTED ? lastWithSections : child;
            if (delta.changedAt(item.node()).contains(link.edge())
                    && !child.mentions().isEmpty()) {
                String key = drafter.key(link);
                if (!key.equals(child.mentions().get(0).text())) {
                    placer.rename(child, key);
                }
            }
            if (reuse.isIntact(child.node())) {
                return;
            }
            String step = link.label() == Label.ELEMENT ? "" : drafter.key(link) + ".";
            if (child.form().isValue()) {
                editValue(child);
            } else if (child.form() == TomlForm.DOTTED) {
                new OpenItem(child, holder, header + step, prefix + step).edit();
            } else {
                new OpenItem(child, child, header + step, "").edit();
            }
        }

        /** @param isLast whether no old item follows it */
        private void add(TreeEdge link, boolean isLast) {
            TomlDraft draft = drafter.arrival(link, item, last);
            TomlItem own = link.isNew() ? null : tree.item(link.target());
            if (item.form() == TomlForm.TABLE_ARRAY) {
                Anchor anchor = sectionAnchor(own, isLast);
                placer.addSections(
                        anchor,
                        item,
                        placer.printerAt(anchor).element(name(), draft).text());
                return;
            }
            boolean isInBrackets = holder.form().hasBrackets();
            if (isInBrackets || !draft.isSection()) {
                if (pairs.get().isEmpty()) {
                    firstPairs.add(draft);
                } else {
                    boolean isMoved = reuse.movedFrom(link.target()) != ParsedTree.NONE;
                    placer.addEntry(
                            pairAnchor(own, isLast), item, prefix, draft, isMoved ? tree.item(link.target()) : null);
                }
            }
            if (!isInBrackets && !draft.form().isValue()) {
                Anchor anchor = sectionAnchor(own, isLast);
                placer.addSections(
                        anchor,
                        item,
                        placer.printerAt(anchor).sections(header, draft).text());
            }
        }

        private Anchor pairAnchor(@Nullable TomlItem own, boolean isLast) {
            if (own != null && !own.pairs().isEmpty()) {
                return Anchor.before(own.pairs());
            } else if (isLast) {
                return Anchor.after(pairs.get());
            }
            return lastWithPairs == null ? Anchor.before(pairs.get()) : Anchor.after(lastWithPairs.pairs());
        }

        /** A header belongs to the last element above it of each array on its path, so it must touch this item's sections. */
        private Anchor sectionAnchor(@Nullable TomlItem own, boolean isLast) {
            List<TomlItem> all = sections.get();
            if (own != null && !own.sections().isEmpty()) {
                return Anchor.before(own.sections());
            } else if (all.isEmpty()) {
                return new Anchor(holder, false);
            } else if (isLast) {
                return Anchor.after(all);
            } else if (lastWithSections != null) {
                return Anchor.after(lastWithSections.sections());
            }
            return item.form() == TomlForm.SECTION ? new Anchor(item, false) : Anchor.before(all);
        }

        /** A table that only its subtables named gets a header above them. */
        private void addFirstPairs() {
            if (item.form() == TomlForm.SECTION) {
                placer.addFirstPairs(item, firstPairs);
                return;
            }
            Anchor anchor = Anchor.before(sections.get());
            TomlPrinter printer = placer.printerAt(anchor);
            firstPairs.forEach(draft -> printer.pairs("", draft));
            placer.addSections(anchor, item, habits.marginOf(anchor.item()) + "[" + name() + "]\n" + printer.text());
        }

        private String name() {
            return header.substring(0, header.length() - 1);
        }
    }
}
