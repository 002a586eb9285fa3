/** Writes edits into a YAML text, and keeps its comments, anchors and layout. */
@NullMarked
package dev.uncal.formats.internal.yaml.patch;

import org.jspecify.annotations.NullMarked;
