package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import java.util.Arrays;

/** Indents a typed scalar of several lines like an old one, or else by the file's step. */
final class TypedLines {
    private static final int PAST_DASH = 2;

    private final EntryPositions positions;
    private final YamlOutline outline;
    private final int model;

    /** @param model an old scalar, or {@link YamlTree#NONE} */
    TypedLines(EntryPositions positions, int model) {
        this.positions = positions;
        this.outline = positions.outline();
        this.model = model;
    }

    /** @param isOwn whether the model is the scalar's own old text, whose unchanged lines stay as they are */
    String layOut(String spelling, ValueSlot slot, boolean isOwn) {
        if (!spelling.contains("\n")) {
            return spelling + slot.remark();
        }
        boolean isBlock = YamlSpellings.isBlock(spelling);
        String[] old = model == YamlTree.NONE || outline.tree().kind(model).isBlockScalar() != isBlock
                ? new String[0]
                : split(outline.tree().span(model).text());
        String[] laid =
                split(YamlSpellings.layOut(spelling, slot.indent(), step(old, slot), isBlock ? slot.remark() : ""));
        if (isOwn && old.length > 0 && slot.indent() == outline.indentAround(model)) {
            keepUnchanged(split(spelling), old, laid, isBlock);
        }
        return String.join("\n", laid) + (isBlock ? "" : slot.remark());
    }

    private int step(String[] old, ValueSlot slot) {
        int usual = slot.role() == ValueSlot.Role.MEMBER ? positions.step(false, YamlTree.NONE) : PAST_DASH;
        return Arrays.stream(old)
                .skip(1)
                .filter(line -> !line.isBlank())
                .mapToInt(line -> line.length() - line.replaceFirst("^ +", "").length())
                .map(margin -> margin - Math.max(0, outline.indentAround(model)))
                .limit(1)
                .filter(step -> step > 0 || (step == 0 && slot.role() == ValueSlot.Role.DOCUMENT))
                .findFirst()
                .orElse(usual);
    }

    private void keepUnchanged(String[] typed, String[] old, String[] laid, boolean isBlock) {
        String[] spelled = split(YamlSpellings.of(outline, model));
        if (spelled.length != old.length || (isBlock && !spelled[0].equals(typed[0]))) {
            return;
        }
        int shorter = Math.min(typed.length, old.length);
        for (int line = 1; line < shorter && typed[line].equals(spelled[line]); line++) {
            laid[line] = old[line];
        }
        for (int back = 1; back < shorter && typed[typed.length - back].equals(spelled[old.length - back]); back++) {
            laid[laid.length - back] = old[old.length - back];
        }
    }

    private static String[] split(String text) {
        return text.split("\r\n|\r|\n", -1);
    }
}
