package dev.uncal.lang.internal.syntax;

import io.vavr.collection.List;

/** The words that are symbols only where nothing but a label can stand. */
public final class Keywords {
    public static final List<String> ALL = List.of("U", "if", "then", "else", "let", "llet", "in", "and", "or", "not");

    private Keywords() {}
}
