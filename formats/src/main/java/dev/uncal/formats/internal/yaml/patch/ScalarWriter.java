package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** Writes a scalar in the style that it had, or that its model has. */
final class ScalarWriter {
    private static final int NARROWEST_FOLD = 60;

    private final WriteAttempt work;
    private final YamlTree tree;
    private final YamlLines lines;
    private final YamlOutput out;

    ScalarWriter(WriteAttempt work) {
        this.work = work;
        this.tree = work.tree;
        this.lines = work.lines;
        this.out = work.out;
    }

    /** Writes a scalar over its old content, and what follows that up to an offset. */
    void rewrite(int node, ValueSlot slot, int shift, int to) {
        int item = work.content.writtenItemOf(node);
        Option<String> typed = typedToken(node, slot);
        if (typed.isEmpty() ? isIntact(node, item) : typed.contains(YamlSpellings.of(work.outline, item))) {
            out.copy(tree.contentStart(item), to, shift);
        } else if (shift == 0 && typed.isEmpty() && splice(node, item)) {
            out.copy(tree.end(item), to, 0);
        } else {
            boolean isBlock = tree.kind(item).isBlockScalar();
            String remark = isBlock ? work.positions.remark(item, 0) : lines.slice(tree.end(item), to);
            out.append(spell(node, item, slot.remarked(remark)));
        }
    }

    /** Writes a scalar in a new place, and the slot's remark. */
    void write(int node, ValueSlot slot) {
        int style = work.styleOf(node, slot);
        if (style == YamlTree.NONE
                || typedToken(node, slot).isDefined()
                || style != work.content.itemOf(node)
                || !isIntact(node, style)
                || !fits(style, slot)) {
            out.append(spell(node, style, slot));
        } else if (tree.kind(style).isBlockScalar()) {
            int start = tree.contentStart(style);
            out.append(lines.slice(start, lines.propertyEnd(start, false)) + slot.remark());
            out.copy(lines.lineEnd(start), tree.end(style), slot.indent() - work.outline.indentAround(style));
        } else {
            out.append(tree.span(style).text() + slot.remark());
        }
    }

    /** Whether a scalar is written as nothing at all. */
    boolean isLeftOut(int node, ValueSlot slot) {
        return typedToken(node, slot).contains("");
    }

    /** Whether the text of an empty value still stands for its node. */
    boolean staysEmpty(int node, int item, ValueSlot slot) {
        return work.edits.valueOf(node).equals(work.content.labelOf(item))
                && (!work.typed.isRetyped(node) || isLeftOut(node, slot));
    }

    private Option<String> typedToken(int node, ValueSlot slot) {
        return work.dirty.careFor(node) == DirtyItems.Care.KEEP_TEXT
                ? work.typed.tokenOf(node, slot.role(), slot.inFlow())
                : Option.none();
    }

    private boolean isIntact(int node, int item) {
        return work.dirty.careFor(node) == DirtyItems.Care.KEEP_TEXT
                && (work.typed.tagOf(node).equals(tree.tag(item))
                        || tree.kind(item) != ItemKind.PLAIN
                        || Quotes.isOptional(work.edits.valueOf(node)))
                && work.edits.valueOf(node).equals(work.content.labelOf(item));
    }

    /** Whether an item's text means the same in a slot. */
    private boolean fits(int item, ValueSlot slot) {
        ItemKind kind = tree.kind(item);
        if (kind.isBlockScalar()) {
            return !slot.inFlow() && slot.role() != ValueSlot.Role.DOCUMENT && work.outline.indentAround(item) >= 0;
        }
        String text = tree.span(item).text();
        boolean isSafePlain = kind == ItemKind.PLAIN
                && !text.startsWith("---")
                && !text.startsWith("...")
                && !(slot.inFlow() && text.chars().anyMatch(c -> ",[]{}?:".indexOf(c) >= 0));
        return (kind.isQuoted() || isSafePlain) && !lines.hasBreak(tree.contentStart(item), tree.end(item));
    }

    private boolean splice(int node, int item) {
        ItemKind kind = tree.kind(item);
        int start = tree.contentStart(item);
        int end = tree.end(item);
        if (work.dirty.careFor(node) != DirtyItems.Care.KEEP_TEXT
                || !lines.hasBreak(start, end)
                || !(work.content.labelOf(item) instanceof Label.Text before)
                || !(work.edits.valueOf(node) instanceof Label.Text after)
                || (kind == ItemKind.PLAIN
                        && !Quotes.isOptional(Label.text(after.value().replace('\n', ' '))))) {
            return false;
        }
        int quote = kind.isQuoted() ? 1 : 0;
        int from = kind.isBlockScalar() ? lines.lineEnd(start) : start + quote;
        Option<String> spliced = MultilineEdit.apply(
                lines.slice(from, end - quote), before.value(), after.value(), kind.isBlockScalar());
        for (String text : spliced) {
            out.verbatim(lines.slice(start, from) + text + lines.slice(end - quote, end));
        }
        return spliced.isDefined();
    }

    private String spell(int node, int style, ValueSlot slot) {
        for (String token : typedToken(node, slot)) {
            return new TypedLines(work.positions, style).layOut(token, slot, style == work.content.itemOf(node));
        }
        Label label = work.edits.valueOf(node);
        if (!(label instanceof Label.Text text)) {
            return YamlScalars.spell(label, slot.inFlow()) + slot.remark();
        }
        ItemKind kind = work.dirty.careFor(node) == DirtyItems.Care.QUOTE
                ? ItemKind.DOUBLE_QUOTED
                : work.typed.styleOf(node).getOrElse(() -> kindFor(node, text, style, slot));
        Option<String> block =
                kind.isBlockScalar() && !slot.inFlow() ? block(text.value(), kind, style, slot) : Option.none();
        return block.getOrElse(() -> Quotes.spell(text.value(), kind, slot.inFlow()) + slot.remark());
    }

    /** A scalar keeps its own style. It takes a neighbour's only where that was a choice, and suits it. */
    private ItemKind kindFor(int node, Label.Text text, int style, ValueSlot slot) {
        if (style == YamlTree.NONE) {
            return ItemKind.PLAIN;
        }
        ItemKind kind = tree.kind(style);
        boolean suits = kind.isBlockScalar()
                ? text.value().contains("\n")
                : slot.role() == ValueSlot.Role.ELEMENT || Quotes.isOptional(work.content.labelOf(style));
        return suits || style == work.content.itemOf(node) ? kind : ItemKind.PLAIN;
    }

    private Option<String> block(String value, ItemKind kind, int style, ValueSlot slot) {
        if (style == YamlTree.NONE || !tree.kind(style).isBlockScalar()) {
            return BlockScalars.spell(
                    value, kind == ItemKind.FOLDED, slot, Math.max(0, slot.indent()) + 2, NARROWEST_FOLD);
        }
        String body = lines.slice(lines.lineEnd(tree.contentStart(style)), tree.end(style));
        int margin = body.lines()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.replaceFirst("^ +", "").length())
                .min()
                .orElse(0);
        int step = margin - work.outline.indentAround(style);
        int column = margin > 0 ? slot.indent() + step : Math.max(0, slot.indent()) + 2;
        int width = Math.max(
                NARROWEST_FOLD, body.lines().mapToInt(String::length).max().orElse(0) - margin);
        return BlockScalars.spell(value, kind == ItemKind.FOLDED, slot, Math.max(1, column), width);
    }
}
