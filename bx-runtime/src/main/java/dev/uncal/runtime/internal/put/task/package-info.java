/** One class for each kind of edit, which knows the ways to carry it back. */
@NullMarked
package dev.uncal.runtime.internal.put.task;

import org.jspecify.annotations.NullMarked;
