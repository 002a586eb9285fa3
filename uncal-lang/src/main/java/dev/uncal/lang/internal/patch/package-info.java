/** The parts of patching that formats share: lists, comments and layout. */
@NullMarked
package dev.uncal.lang.internal.patch;

import org.jspecify.annotations.NullMarked;
