/** A program as the runtime takes it, and the files that its runs read. */
@NullMarked
package dev.uncal.api.internal.program;

import org.jspecify.annotations.NullMarked;
