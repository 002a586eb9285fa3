/**
 * Graph pattern matching with scopes. Build a {@link dev.uncal.matching.ModelSpace} and a {@link
 * dev.uncal.matching.Pattern}; a {@link dev.uncal.matching.Matcher} finds the matches, and a {@link dev.uncal.matching.Rule}
 * rewrites them. Bad input is an {@link dev.uncal.lang.diagnostic.UncalException}. Nothing here is safe to share between
 * threads, except patterns and rules, which are immutable.
 */
package dev.uncal.matching;
