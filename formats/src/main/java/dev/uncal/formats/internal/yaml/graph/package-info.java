/** The graph of a YAML text, and what its merge keys make of edits. */
@NullMarked
package dev.uncal.formats.internal.yaml.graph;

import org.jspecify.annotations.NullMarked;
