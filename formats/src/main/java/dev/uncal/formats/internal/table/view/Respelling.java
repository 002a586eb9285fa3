package dev.uncal.formats.internal.table.view;

import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a spreadsheet does to a cell that nobody has edited, in a way that loses something. */
enum Respelling {
    ZEROS("lost its zeros"),
    NUMBER("was read as a number"),
    DIGITS("lost digits"),
    DATE("became a date or a time"),
    CHARACTERS("was read or saved in another encoding"),
    SPACES("has other spaces"),
    PUNCTUATION("had its quotes or dashes corrected"),
    ERROR("was run as a formula");

    /** A spreadsheet saves a fraction with fewer digits than this only if someone has asked for it. */
    private static final int SHOWN_DIGITS = 9;

    /** Beyond so many digits, it fills a whole number with zeros. */
    private static final int KEPT_DIGITS = 15;

    private static final Pattern ERRORS = Pattern.compile("#[\\p{Lu}/0]+[!?]|#N/?[AV]|Err:[0-9]{3}");
    private static final Pattern UNIT = Pattern.compile("[%$€£¥\\h]");

    final String cause;

    Respelling(String cause) {
        this.cause = cause;
    }

    /** How a spreadsheet would have made a text of another, if it could have. The two differ. */
    static Option<Respelling> between(String earlier, String text) {
        List<BigDecimal> before = SheetNumbers.amounts(bare(earlier));
        List<BigDecimal> after = unitOf(earlier).equals(unitOf(text)) ? SheetNumbers.amounts(bare(text)) : List.of();
        if (!after.isEmpty() && before.stream().anyMatch(after::contains) && !onlyGainsZeros(earlier, text)) {
            return Option.some(
                    withoutZeros(earlier).equals(withoutZeros(text))
                                    && zerosIn(text) < zerosIn(earlier)
                                    && before.get(0).compareTo(after.get(0)) == 0
                            ? ZEROS
                            : NUMBER);
        } else if (!before.isEmpty() && !after.isEmpty() && isRounded(before.get(0), after.get(0), text)) {
            return Option.some(DIGITS);
        } else if (SheetDates.isMadeOf(earlier, text)) {
            return Option.some(DATE);
        } else if (plainlySpaced(earlier).equals(plainlySpaced(text))) {
            return Option.some(SPACES);
        } else if (plainlyPunctuated(earlier).equals(plainlyPunctuated(text))
                && text.chars().anyMatch(character -> character > '~')) {
            return Option.some(PUNCTUATION);
        }
        return ERRORS.matcher(text).matches() ? Option.some(ERROR) : Option.when(isRecoded(earlier, text), CHARACTERS);
    }

    /** A spreadsheet adds zeros to a percentage or an amount of money, but takes a bare 3.1 to 3.10 only when told to. */
    private static boolean onlyGainsZeros(String earlier, String text) {
        return text.length() > earlier.length()
                && text.contains(earlier)
                && text.matches("[0-9.]+")
                && !earlier.startsWith(".");
    }

    private static String plainlySpaced(String text) {
        return text.replace('\u00a0', ' ').strip();
    }

    private static String plainlyPunctuated(String text) {
        return text.replaceAll("[‘’‚]", "'")
                .replaceAll("[“”„]", "\"")
                .replaceAll("[–—]|--", "-")
                .replace("…", "...");
    }

    private static String bare(String text) {
        return UNIT.matcher(text).replaceAll("");
    }

    private static String unitOf(String text) {
        return text.replaceAll("[^%$€£¥]", "");
    }

    private static long zerosIn(String text) {
        return text.chars().filter(digit -> digit == '0').count();
    }

    private static String withoutZeros(String text) {
        return text.replaceAll("[0.,]", "");
    }

    private static boolean isRounded(BigDecimal before, BigDecimal after, String text) {
        int digits = text.replaceAll("[^0-9]", "").length();
        boolean isShortened =
                text.contains("E") || (text.matches("-?[0-9]+") ? digits > KEPT_DIGITS : digits >= SHOWN_DIGITS);
        return isShortened
                && after.precision() < before.precision()
                && Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
                        .anyMatch(mode -> before.round(new MathContext(after.precision(), mode))
                                        .compareTo(after)
                                == 0);
    }

    /** Whether only what is not ASCII has changed: to question marks, or to the characters of its bytes. */
    private static boolean isRecoded(String earlier, String text) {
        byte[] bytes = earlier.getBytes(StandardCharsets.UTF_8);
        if (bytes.length == earlier.length()) {
            return false;
        }
        return text.equals(new String(bytes, Charset.forName("windows-1252")))
                || text.equals(new String(bytes, StandardCharsets.ISO_8859_1))
                || isReplaced(earlier.codePoints().toArray(), text.codePoints().toArray());
    }

    private static boolean isReplaced(int[] before, int[] after) {
        return before.length == after.length
                && IntStream.range(0, before.length)
                        .allMatch(index -> before[index] == after[index]
                                || (before[index] > '~' && (after[index] == '?' || after[index] == '\uFFFD')));
    }
}
