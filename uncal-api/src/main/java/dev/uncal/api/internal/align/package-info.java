/** Finds what a user did to a view, by comparing the edited file with its base. */
@NullMarked
package dev.uncal.api.internal.align;

import org.jspecify.annotations.NullMarked;
