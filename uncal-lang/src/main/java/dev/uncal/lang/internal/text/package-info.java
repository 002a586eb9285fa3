/** Text: decoding a file, and helpers for wording messages. */
@NullMarked
package dev.uncal.lang.internal.text;

import org.jspecify.annotations.NullMarked;
