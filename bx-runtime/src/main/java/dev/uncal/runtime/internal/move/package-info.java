/** Carries moved records back: finds each one's source edge, and gives it another place or another value. */
@NullMarked
package dev.uncal.runtime.internal.move;

import org.jspecify.annotations.NullMarked;
