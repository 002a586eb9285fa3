/**
 * Search plans, after Horváth, Varró and Varró, "Generic search plans for matching advanced graph patterns" (2007): every
 * constraint is a predicate that offers a step for each adornment, and a plan is the cheapest order of steps.
 */
package dev.uncal.matching.internal.plan;
