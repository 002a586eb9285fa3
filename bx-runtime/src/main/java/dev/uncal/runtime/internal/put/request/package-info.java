/** The terms of a put: a located edit, the task that it sets, and the ways to do that. */
@NullMarked
package dev.uncal.runtime.internal.put.request;

import org.jspecify.annotations.NullMarked;
