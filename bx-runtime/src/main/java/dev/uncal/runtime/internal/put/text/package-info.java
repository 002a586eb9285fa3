/** Carries spellings, tags and comments to the source edits that a put has chosen, and tells what became of them. */
@NullMarked
package dev.uncal.runtime.internal.put.text;

import org.jspecify.annotations.NullMarked;
