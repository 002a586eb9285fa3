package dev.uncal.casestudies.internal.bench;

import java.util.Locale;

/** The time of one operation in milliseconds: the median of the iterations, and half their interquartile range. */
record Timing(double median, double spread) {
    double speedUpOver(Timing baseline) {
        return baseline.median / median;
    }

    String show() {
        return String.format(Locale.ROOT, "%.1f ± %.1f", median, spread);
    }
}
