package dev.uncal.formats.internal.yaml;

import org.jspecify.annotations.Nullable;

/**
 * The text of a scalar, of an alias, or of a collection that serves as a key, without its anchor and tag.
 *
 * @param value the string that it stands for, unless {@link Tokens#valueOf} can tell that from its text alone
 */
record Token(Kind kind, int start, int end, @Nullable String value) {
    static Token empty(int place) {
        return new Token(Kind.EMPTY, place, place, "");
    }
}
