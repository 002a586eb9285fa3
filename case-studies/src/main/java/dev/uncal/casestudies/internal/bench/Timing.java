package dev.uncal.casestudies.internal.bench;

import java.util.Locale;
import org.openjdk.jmh.util.Statistics;

/** The time of one operation in milliseconds: the median of the iterations, and half their interquartile range. */
record Timing(double median, double spread) {
    static Timing of(Statistics times) {
        return new Timing(times.getPercentile(50), (times.getPercentile(75) - times.getPercentile(25)) / 2);
    }

    double speedUpOver(Timing baseline) {
        return baseline.median / median;
    }

    String show() {
        return String.format(Locale.ROOT, "%.1f ± %.1f", median, spread);
    }
}
