package dev.uncal.lang.internal.syntax;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** What a record is that stands in an old one's place under another name. A question lists its ways in this order. */
public enum OnReplace {
    /** The old record, which keeps its hidden data. */
    SAME,
    /** Another record. The old one goes, with its hidden data. */
    NEW;

    public static Option<OnReplace> named(String word) {
        return List.of(values()).find(answer -> answer.word().equals(word));
    }

    /** As a user writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
