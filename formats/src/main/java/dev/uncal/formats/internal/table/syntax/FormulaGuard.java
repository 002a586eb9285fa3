package dev.uncal.formats.internal.table.syntax;

/** The apostrophe that keeps a spreadsheet from running a view's text. */
public final class FormulaGuard {
    private static final String STARTERS = "=+-@";

    private FormulaGuard() {}

    /** Text that has apostrophes of its own before such a character gets one more, so that none is lost. */
    public static String add(String text) {
        return wouldRun(text) ? "'" + text : text;
    }

    public static String remove(String text) {
        return text.startsWith("'") && wouldRun(text) ? text.substring(1) : text;
    }

    private static boolean wouldRun(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && STARTERS.indexOf(text.charAt(first)) >= 0;
    }
}
