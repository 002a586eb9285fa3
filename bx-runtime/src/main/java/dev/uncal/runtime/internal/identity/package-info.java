/** The Identity law: what a view hides of a record is neither dropped nor handed to another record on a guess. */
@NullMarked
package dev.uncal.runtime.internal.identity;

import org.jspecify.annotations.NullMarked;
