/** A finished forward run, and what a put asks of it. */
@NullMarked
package dev.uncal.runtime.internal.run;

import org.jspecify.annotations.NullMarked;
