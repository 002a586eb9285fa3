package dev.uncal.formats.internal.table.view;

import dev.uncal.formats.internal.table.records.CellValue;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and truth values as spreadsheets spell them in the world's languages. */
final class SheetNumbers {
    private static final int MAX_LENGTH = 1_000;
    private static final Pattern PLAIN = Pattern.compile("([-+]?)0*([0-9]*)(\\.[0-9]*)?([eE][-+]?[0-9]{1,4})?");
    private static final Pattern NEGATIVE = Pattern.compile("^(?:\\(([0-9.,]+)\\)|([0-9.,]+)-)$");
    private static final Pattern DIGIT = Pattern.compile("[-+]?\\.?[0-9].*");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([,.' \\u2019])[0-9]{3}(?:\\1[0-9]{3})*(?:(?!\\1)[.,][0-9]+)?");
    private static final Set<String> TRUTHS =
            Set.of("true", "wahr", "vrai", "verdadero", "vero", "verdadeiro", "waar", "prawda", "sant", "истина");
    private static final Set<String> FALSEHOODS =
            Set.of("false", "falsch", "faux", "falso", "onwaar", "fałsz", "falskt", "ложь");

    private SheetNumbers() {}

    /**
     * What a text may mean as a number. There are two readings where one mark stands before three digits: it is the
     * decimal mark in the first, and groups thousands in the second.
     */
    static List<CellValue> readings(String written) {
        String text = NEGATIVE.matcher(Normalizer.normalize(written.strip(), Normalizer.Form.NFKC)
                        .replace('\u2212', '-'))
                .replaceFirst("-$1$2");
        List<CellValue> readings = new ArrayList<>();
        if (text.length() <= MAX_LENGTH && DIGIT.matcher(text.replace(',', '.')).matches()) {
            plain(text.replace(',', '.')).forEach(readings::add);
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()) {
                plain(text.replace(grouped.group(1), "").replace(',', '.')).forEach(readings::add);
            }
        }
        return readings;
    }

    private static Option<CellValue> plain(String text) {
        Matcher parts = PLAIN.matcher(text);
        if (!parts.matches()) {
            return Option.none();
        }
        String fraction = Objects.requireNonNullElse(parts.group(3), ".");
        return CellValue.ofNumber((parts.group(1).equals("-") ? "-" : "")
                + (parts.group(2).isEmpty() ? "0" : parts.group(2))
                + (fraction.equals(".") ? "" : fraction)
                + Objects.requireNonNullElse(parts.group(4), ""));
    }

    /** The exact values of the {@link #readings}, without trailing zeros. */
    static List<BigDecimal> amounts(String text) {
        return readings(text).stream().map(SheetNumbers::amountOf).toList();
    }

    static BigDecimal amountOf(CellValue reading) {
        return new BigDecimal(reading.text()).stripTrailingZeros();
    }

    static Option<Boolean> truthOf(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return Option.when(TRUTHS.contains(word) || FALSEHOODS.contains(word), TRUTHS.contains(word));
    }
}
