/** Which record of one graph is which record of another: by own names, keys, likeness and place. */
@NullMarked
package dev.uncal.runtime.internal.pairing;

import org.jspecify.annotations.NullMarked;
