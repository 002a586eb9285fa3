package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** {@code lower(l)} and {@code upper(l)} change the case of a string or a symbol, in the same way in every locale. */
public enum LetterCase implements UnaryFunction {
    LOWER,
    UPPER;

    @Override
    public String spelling() {
        return this == LOWER ? "lower" : "upper";
    }

    @Override
    public boolean mayFail() {
        return true;
    }

    @Override
    public boolean forgets() {
        return true;
    }

    @Override
    public Label of(Label operand) {
        return Labels.withText(operand, change(Labels.requireText(this, operand)));
    }

    private String change(String text) {
        return this == LOWER ? text.toLowerCase(Locale.ROOT) : text.toUpperCase(Locale.ROOT);
    }

    /** The new text is written as the old one was. Where that follows no one style, the unedited ends stay as they are. */
    @Override
    public List<Label> operandsFor(Label result, Option<Label> now) {
        String text = Labels.textOf(result);
        if (text == null) {
            return List.empty();
        }
        String old = now.map(Labels::spelling).getOrElse("");
        return inStyleOf(old, text)
                .toList()
                .append(keepingEnds(old, text))
                .append(text)
                .find(guess -> change(guess).equals(text))
                .map(guess -> Labels.withText(result, guess))
                .toList();
    }

    private String keepingEnds(String old, String text) {
        int most = Math.min(old.length(), text.length());
        int start = 0;
        while (start < most && old.regionMatches(true, start, text, start, 1)) {
            start++;
        }
        int end = 0;
        while (start + end < most
                && old.regionMatches(true, old.length() - end - 1, text, text.length() - end - 1, 1)) {
            end++;
        }
        String middle = text.substring(start, text.length() - end);
        return old.substring(0, start)
                + inStyleOf(old.substring(start, old.length() - end), middle).getOrElse(() -> LOWER.change(middle))
                + old.substring(old.length() - end);
    }

    /** In small letters, with a capital for each word or for the first, or in capitals, if the model is. */
    private static Option<String> inStyleOf(String model, String text) {
        if (LOWER.change(model).equals(UPPER.change(model))) {
            return Option.none();
        }
        return List.<UnaryOperator<String>>of(
                        LOWER::change, any -> capitalized(any, true), any -> capitalized(any, false), UPPER::change)
                .find(style -> style.apply(model).equals(model))
                .map(style -> style.apply(text));
    }

    private static String capitalized(String text, boolean eachWord) {
        int[] letters = LOWER.change(text).codePoints().toArray();
        for (int i = 0; i < letters.length; i++) {
            if (i == 0 || (eachWord && (letters[i - 1] == ' ' || letters[i - 1] == '-'))) {
                letters[i] = Character.toTitleCase(letters[i]);
            }
        }
        return new String(letters, 0, letters.length);
    }

    @Override
    public Option<String> objection(Label result, List<Operand> operands) {
        return Option.when(
                !tryApply(result).contains(result),
                "`" + spelling() + "` gives only texts without " + (this == LOWER ? "capitals" : "small letters"));
    }

    @Override
    public Label meant(Label label, String typed) {
        return Labels.asTyped(label, typed);
    }
}
