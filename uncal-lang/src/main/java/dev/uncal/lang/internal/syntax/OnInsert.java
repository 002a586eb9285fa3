package dev.uncal.lang.internal.syntax;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Whether an insertion takes an old source edge for a variable, or makes one. */
public enum OnInsert {
    REUSE,
    NEW;

    public static Option<OnInsert> named(String word) {
        return List.of(values()).find(rule -> rule.word().equals(word));
    }

    /** As a user writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
