/** What a user did to a view, and the other ways to read it. */
@NullMarked
package dev.uncal.runtime.internal.change;

import org.jspecify.annotations.NullMarked;
