/** Translates UnQL+ to UnCAL, keeping the user's names and the places where things were written. */
@NullMarked
package dev.uncal.lang.internal.unql;

import org.jspecify.annotations.NullMarked;
