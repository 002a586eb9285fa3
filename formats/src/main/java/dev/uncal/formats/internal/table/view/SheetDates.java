package dev.uncal.formats.internal.table.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognizes the dates and times that a spreadsheet makes of other texts, without knowing its language. */
final class SheetDates {
    private static final String MONTH = "\\p{L}{3,9}\\.?";
    private static final String DAY = "[0-9]{4}([-/])[0-9]{1,2}\\1[0-9]{1,2}|[0-9]{1,2}([-/])[0-9]{1,2}\\2[0-9]{2,4}"
            + "|[0-9]{2}\\.[0-9]{2}\\.(?:[0-9]{2}){0,2}|[0-9]{1,2}\\.[0-9]{1,2}\\.(?:19|20)[0-9]{2}"
            + "|[0-9]{1,2}(?:[- /]|\\. ?)" + MONTH + "(?:[- /][0-9]{2,4})?|" + MONTH + "[- ][0-9]{1,4}(?:, [0-9]{4})?";
    private static final String TIME = "[0-9]{1,4}:[0-5][0-9](?::[0-5][0-9])?(?:[.,][0-9]+)?(?:\\h?[AP]M)?";
    private static final Pattern WRITTEN = Pattern.compile("(?:" + DAY + ")(?:[ T]" + TIME + ")?|" + TIME);
    private static final Pattern ISO = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}(?:[ T].*)?");
    private static final Pattern PART = Pattern.compile("[0-9]{1,9}|\\p{L}+");
    private static final Pattern YEAR = Pattern.compile("(?:19|20)[0-9]{2}");
    private static final Pattern DAY_NUMBER = Pattern.compile("([0-9]{5})(?:[.,][0-9]+)?");

    /** Spreadsheets count days from here. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private static final int CENTURY = 100;
    private static final int NOON = 12;

    /** How the months' names start in English, German, French, Spanish and Italian. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(v|uar|uary|vier)?|ene|gen",
                    "feb(ruary?)?|févr?",
                    "mar(ch|s)?|märz?|mrz",
                    "apr(il)?|avr|abr",
                    "ma[yig]",
                    "jun[ei]?|juin|giu",
                    "jul[yi]?|juil|lug",
                    "aug(ust)?|août|ago",
                    "sep(t|tember)?|set",
                    "o[ckt]t(ober)?",
                    "nov(ember)?",
                    "d[eéi][cz](ember)?")
            .map(Pattern::compile)
            .toList();

    private SheetDates() {}

    /** Whether a text is a date or a time that was made of the earlier one. It may have gained a year or a day. */
    static boolean isMadeOf(String earlier, String text) {
        Matcher number = DAY_NUMBER.matcher(text);
        if (number.matches()) {
            return earlier.startsWith(
                    DAY_ZERO.plusDays(Integer.parseInt(number.group(1))).toString());
        }
        List<Integer> added = new ArrayList<>(partsOf(text));
        List<Integer> parts = partsOf(earlier);
        if (!isDate(text) || parts.isEmpty() || hasFormOf(earlier, text)) {
            return false;
        }
        boolean keepsAll = parts.stream().allMatch(added::remove);
        return keepsAll && (added.isEmpty() || (added.size() == 1 && parts.size() == 2 && !earlier.contains(":")));
    }

    /** Whether a date in the international form has given way to one in a spreadsheet's. */
    static boolean leavesIsoForm(String earlier, String text) {
        return ISO.matcher(earlier).matches()
                && isDate(text)
                && !ISO.matcher(text).matches();
    }

    static boolean isDate(String text) {
        return WRITTEN.matcher(text).matches() && !partsOf(text).isEmpty();
    }

    private static boolean hasFormOf(String earlier, String text) {
        return earlier.replaceAll("[0-9]", "0").equals(text.replaceAll("[0-9]", "0"));
    }

    /** The numbers other than 0, sorted, with a month for its name and a year without its century. None if there are other words. */
    static List<Integer> partsOf(String text) {
        List<Integer> parts = new ArrayList<>();
        Matcher part = PART.matcher(text);
        int hour = -1;
        while (part.find()) {
            String word = part.group().toLowerCase(Locale.ROOT);
            if (Character.isDigit(word.charAt(0))) {
                hour = hour < 0 && text.startsWith(":", part.end()) ? parts.size() : hour;
                boolean isYear = YEAR.matcher(word).matches() && !text.startsWith(":", part.end());
                parts.add(isYear ? Integer.parseInt(word) % CENTURY : Integer.parseInt(word));
            } else if ((word.equals("am") || word.equals("pm")) && hour >= 0) {
                parts.set(hour, parts.get(hour) % NOON + (word.equals("pm") ? NOON : 0));
            } else if (!word.equals("t") && !word.equals("z")) {
                int month = monthOf(word);
                if (month == 0) {
                    return List.of();
                }
                parts.add(month);
            }
        }
        return parts.stream().filter(number -> number != 0).sorted().toList();
    }

    private static int monthOf(String word) {
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(index -> MONTHS.get(index).matcher(word).matches())
                        .findFirst()
                        .orElse(-1);
    }
}
