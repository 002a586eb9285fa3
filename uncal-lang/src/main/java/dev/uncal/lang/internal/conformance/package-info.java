/**
 * Checks a program against schemas, with no data. The program runs on an {@code Outline} of all valid sources and gives
 * an outline of all its views. An outline has every path that a graph which it stands for has, so what it lacks is
 * impossible. {@code SchemaCheck} is the entry.
 */
@NullMarked
package dev.uncal.lang.internal.conformance;

import org.jspecify.annotations.NullMarked;
