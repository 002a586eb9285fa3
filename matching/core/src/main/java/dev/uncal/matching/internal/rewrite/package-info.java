/** Carries out the effects of rules. */
package dev.uncal.matching.internal.rewrite;
