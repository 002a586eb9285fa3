package dev.uncal.lang.diagnostic;

import io.vavr.control.Option;
import java.util.Locale;

/** Finds the word that a user most likely meant. */
public final class Spelling {
    private Spelling() {}

    /**
     * The first of the nearest candidates, if it is within one slip for every three characters. Letter case is free.
     * Slips are counted as the optimal string alignment distance (Damerau 1964), in O(mn) time a candidate.
     */
    public static Option<String> nearest(String word, Iterable<String> candidates) {
        String folded = word.toLowerCase(Locale.ROOT);
        Option<String> best = Option.none();
        int allowed = Math.max(1, word.length() / 3);
        for (String candidate : candidates) {
            if (!candidate.equals(word) && Math.abs(candidate.length() - word.length()) <= allowed) {
                int slips = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (slips <= allowed && slips < Math.max(word.length(), candidate.length())) {
                    best = Option.some(candidate);
                    allowed = slips - 1;
                }
            }
        }
        return best;
    }

    private static int distance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            int[] twoAbove = rows[(i + 1) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
