package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** Writes a scalar in the style that it had, or that its model has. */
final class ScalarWriter {
    private static final int NARROWEST_FOLD = 60;

    private final Rewrite work;
    private final Outline outline;
    private final Lines lines;
    private final Output out;

    ScalarWriter(Rewrite work) {
        this.work = work;
        this.outline = work.outline;
        this.lines = work.lines;
        this.out = work.out;
    }

    /** Writes a scalar over its old content, and what follows that up to an offset. */
    void rewrite(int node, Slot slot, int shift, int to) {
        int item = work.content.writtenItemOf(node);
        if (isIntact(node, item)) {
            out.copy(outline.contentStart(item), to, shift);
        } else if (shift == 0 && splice(node, item)) {
            out.copy(outline.end(item), to, 0);
        } else {
            boolean isBlock = outline.kind(item).isBlockScalar();
            String remark = isBlock ? work.geometry.remark(item, 0) : lines.slice(outline.end(item), to);
            out.append(spell(node, item, slot.remarked(remark)));
        }
    }

    /** Writes a scalar in a new place, and the slot's remark. */
    void write(int node, Slot slot) {
        int style = work.styleOf(node, slot);
        if (style == Outline.NONE
                || style != work.content.itemOf(node)
                || !isIntact(node, style)
                || !fits(style, slot)) {
            out.append(spell(node, style, slot));
        } else if (outline.kind(style).isBlockScalar()) {
            int start = outline.contentStart(style);
            out.append(lines.slice(start, lines.propertyEnd(start, false)) + slot.remark());
            out.copy(lines.lineEnd(start), outline.end(style), slot.indent() - work.geometry.indentAround(style));
        } else {
            out.append(outline.span(style).text() + slot.remark());
        }
    }

    private boolean isIntact(int node, int item) {
        return work.marks.careFor(node) == Marks.Care.KEEP_TEXT
                && work.draft.valueOf(node).equals(work.content.labelOf(item));
    }

    /** Whether an item's text means the same in a slot. */
    private boolean fits(int item, Slot slot) {
        Kind kind = outline.kind(item);
        if (kind.isBlockScalar()) {
            return !slot.inFlow() && slot.role() != Slot.Role.DOCUMENT && work.geometry.indentAround(item) >= 0;
        }
        String text = outline.span(item).text();
        boolean isSafePlain = kind == Kind.PLAIN
                && !text.startsWith("---")
                && !text.startsWith("...")
                && !(slot.inFlow() && text.chars().anyMatch(c -> ",[]{}?:".indexOf(c) >= 0));
        return (kind.isQuoted() || isSafePlain) && !lines.hasBreak(outline.contentStart(item), outline.end(item));
    }

    private boolean splice(int node, int item) {
        Kind kind = outline.kind(item);
        int start = outline.contentStart(item);
        int end = outline.end(item);
        if (work.marks.careFor(node) != Marks.Care.KEEP_TEXT
                || !lines.hasBreak(start, end)
                || !(work.content.labelOf(item) instanceof Label.Text before)
                || !(work.draft.valueOf(node) instanceof Label.Text after)
                || (kind == Kind.PLAIN
                        && !Quotes.isOptional(Label.text(after.value().replace('\n', ' '))))) {
            return false;
        }
        int quote = kind.isQuoted() ? 1 : 0;
        int from = kind.isBlockScalar() ? lines.lineEnd(start) : start + quote;
        Option<String> spliced =
                Splice.apply(lines.slice(from, end - quote), before.value(), after.value(), kind.isBlockScalar());
        for (String text : spliced) {
            out.verbatim(lines.slice(start, from) + text + lines.slice(end - quote, end));
        }
        return spliced.isDefined();
    }

    private String spell(int node, int style, Slot slot) {
        Label label = work.draft.valueOf(node);
        if (!(label instanceof Label.Text text)) {
            return YamlScalars.spell(label, slot.inFlow()) + slot.remark();
        }
        Kind kind =
                work.marks.careFor(node) == Marks.Care.QUOTE ? Kind.DOUBLE_QUOTED : kindFor(node, text, style, slot);
        Option<String> block =
                kind.isBlockScalar() && !slot.inFlow() ? block(text.value(), style, slot) : Option.none();
        return block.getOrElse(() -> Quotes.spell(text.value(), kind, slot.inFlow()) + slot.remark());
    }

    /** A scalar keeps its own style. It takes a neighbour's only where that was a choice, and suits it. */
    private Kind kindFor(int node, Label.Text text, int style, Slot slot) {
        if (style == Outline.NONE) {
            return Kind.PLAIN;
        }
        Kind kind = outline.kind(style);
        boolean suits = kind.isBlockScalar()
                ? text.value().contains("\n")
                : slot.role() == Slot.Role.ELEMENT || Quotes.isOptional(work.content.labelOf(style));
        return suits || style == work.content.itemOf(node) ? kind : Kind.PLAIN;
    }

    private Option<String> block(String value, int style, Slot slot) {
        String body = lines.slice(lines.lineEnd(outline.contentStart(style)), outline.end(style));
        int margin = body.lines()
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.replaceFirst("^ +", "").length())
                .min()
                .orElse(0);
        int step = margin - work.geometry.indentAround(style);
        int column = margin > 0 ? slot.indent() + step : Math.max(0, slot.indent()) + 2;
        int width = Math.max(
                NARROWEST_FOLD, body.lines().mapToInt(String::length).max().orElse(0) - margin);
        return BlockScalars.spell(value, outline.kind(style) == Kind.FOLDED, slot, Math.max(1, column), width);
    }
}
