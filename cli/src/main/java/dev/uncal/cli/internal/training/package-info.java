/** The run that the launcher records, so that later ones start sooner. */
@NullMarked
package dev.uncal.cli.internal.training;

import org.jspecify.annotations.NullMarked;
