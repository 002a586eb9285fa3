/** The tree of a JSON text, its tokens, and the spelling of its scalars. */
@NullMarked
package dev.uncal.formats.internal.json.syntax;

import org.jspecify.annotations.NullMarked;
