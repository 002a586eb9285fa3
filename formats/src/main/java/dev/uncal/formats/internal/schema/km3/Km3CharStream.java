package dev.uncal.formats.internal.schema.km3;

import dev.uncal.lang.internal.parse.TextStream;

/** JavaCC's own stream is quadratic in a token, and each grammar has an interface of its own for another. */
@SuppressWarnings("deprecation") // The generated interface deprecates two of the methods that it asks for.
final class Km3CharStream extends TextStream implements CharStream {
    Km3CharStream(String text) {
        super(text);
    }
}
