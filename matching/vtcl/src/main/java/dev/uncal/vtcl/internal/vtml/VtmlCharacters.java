package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.internal.parse.TextStream;

/** JavaCC's own stream is quadratic in a token, and each grammar has an interface of its own for another. */
@SuppressWarnings("deprecation") // The generated interface deprecates two of the methods that it asks for.
final class VtmlCharacters extends TextStream implements CharStream {
    VtmlCharacters(String text) {
        super(text);
    }
}
