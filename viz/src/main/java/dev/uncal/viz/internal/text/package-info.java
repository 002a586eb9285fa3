/** Breaks, measures and outlines text in a bundled font, so that a picture does not depend on the machine. */
@NullMarked
package dev.uncal.viz.internal.text;

import org.jspecify.annotations.NullMarked;
