package dev.uncal.casestudies.typed;

import java.util.Random;

/** The layout that holds throughout one file, and that an author would keep in what they add. */
record AuthorHabits(
        int step,
        int dashWidth,
        boolean indentsLists,
        boolean isTight,
        boolean endsListsWithComma,
        boolean leavesBlankLines,
        boolean endsLastLine,
        String lineEnd) {
    /** Any valid layout would do for what is typed into a view. */
    static final AuthorHabits IN_A_VIEW = new AuthorHabits(2, 2, true, false, false, false, true, "\n");

    static AuthorHabits of(Random random) {
        return new AuthorHabits(
                random.nextBoolean() ? 2 : 3 + random.nextInt(2),
                random.nextInt(5) == 0 ? 4 : 2,
                random.nextBoolean(),
                random.nextInt(5) == 0,
                random.nextInt(5) == 0,
                random.nextBoolean(),
                random.nextInt(8) != 0,
                random.nextInt(6) == 0 ? "\r\n" : "\n");
    }

    /** Files are written and edited with a line feed after each line, and only then saved in this way. */
    String saved(String text) {
        return (endsLastLine ? text : text.substring(0, text.length() - 1)).replace("\n", lineEnd);
    }
}
