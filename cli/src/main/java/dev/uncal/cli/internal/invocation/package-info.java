/** What every command implements, and what it is given to run with. */
@NullMarked
package dev.uncal.cli.internal.invocation;

import org.jspecify.annotations.NullMarked;
