/** The parts of patching that formats share: lists, comments, layout, and the check of the result. */
@NullMarked
package dev.uncal.lang.internal.patch;

import org.jspecify.annotations.NullMarked;
