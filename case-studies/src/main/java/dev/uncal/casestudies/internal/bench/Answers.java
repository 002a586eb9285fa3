package dev.uncal.casestudies.internal.bench;

import dev.uncal.api.Documents;
import dev.uncal.api.ReadOptions;
import java.nio.file.Path;

/** A wrong answer ends a benchmark, since its time would mean nothing. */
final class Answers {
    private Answers() {}

    static void requireSame(String who, boolean same) {
        if (!same) {
            throw new IllegalStateException(who + " gives another answer");
        }
    }

    /** Layout and comments may differ. The other text has the file's format. */
    static void requireSameDocument(String who, Path file, byte[] other) {
        requireSame(
                who,
                Documents.read(file, ReadOptions.DEFAULT)
                        .exactDifference(Documents.read(file.toString(), other))
                        .isEmpty());
    }
}
