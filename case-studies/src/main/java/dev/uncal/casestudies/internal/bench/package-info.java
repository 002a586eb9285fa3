/** The benchmarks, and the command line of the script that runs them. */
@NullMarked
package dev.uncal.casestudies.internal.bench;

import org.jspecify.annotations.NullMarked;
