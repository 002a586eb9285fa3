package dev.uncal.runtime.internal.policy;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** A kind of change to a source, as {@code --only} names it. */
public enum ChangeKind {
    RENAME,
    INSERT,
    DELETE,
    MOVE;

    public static Option<ChangeKind> named(String word) {
        return List.of(values()).find(kind -> kind.word().equals(word));
    }

    /** As a user writes it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
