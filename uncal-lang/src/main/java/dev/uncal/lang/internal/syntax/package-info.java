/** The core UnCAL tree, which every language is translated to, and its printer. */
@NullMarked
package dev.uncal.lang.internal.syntax;

import org.jspecify.annotations.NullMarked;
