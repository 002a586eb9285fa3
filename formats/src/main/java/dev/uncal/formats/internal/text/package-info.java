/** What all text formats share: decoding and encoding, lines and comments, and patches that keep every other byte. */
@NullMarked
package dev.uncal.formats.internal.text;

import org.jspecify.annotations.NullMarked;
