/** Which source edges the deletions of a put take. */
@NullMarked
package dev.uncal.runtime.internal.put.deletion;

import org.jspecify.annotations.NullMarked;
