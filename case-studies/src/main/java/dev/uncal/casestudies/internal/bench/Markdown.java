package dev.uncal.casestudies.internal.bench;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;

/** Prints tables a row at a time, so that a long run shows what it has. */
record Markdown(PrintWriter out) {
    void head(String... titles) {
        out.println();
        row((Object[]) titles);
        out.println("|---".repeat(titles.length) + "|");
    }

    void row(Object... cells) {
        out.println(Arrays.stream(cells).map(String::valueOf).collect(joining(" | ", "| ", " |")));
        out.flush();
    }

    static String ratio(double dividend, double divisor) {
        return String.format(Locale.ROOT, dividend < divisor ? "%.2f×" : "%.1f×", dividend / divisor);
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
