/** The user's choices for one put. */
@NullMarked
package dev.uncal.runtime.internal.policy;

import org.jspecify.annotations.NullMarked;
