/** The syntax tree of a YAML text, its lines, and what its scalars mean. */
@NullMarked
package dev.uncal.formats.internal.yaml.syntax;

import org.jspecify.annotations.NullMarked;
