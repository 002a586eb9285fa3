/** Runs search plans: lazily, by backtracking, and for recursive patterns by tabling. */
package dev.uncal.matching.internal.search;
