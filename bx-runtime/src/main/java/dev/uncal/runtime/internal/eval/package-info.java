/** Forward evaluation on demand: a node gets its edges only when something looks at it. */
@NullMarked
package dev.uncal.runtime.internal.eval;

import org.jspecify.annotations.NullMarked;
