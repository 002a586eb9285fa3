/** Parses YAML 1.2 into a syntax tree, without recursion. */
@NullMarked
package dev.uncal.formats.internal.yaml.parse;

import org.jspecify.annotations.NullMarked;
