/** The model space: elements and their indexes in pages of ints, a journal that undoes changes, and the effects of rules. */
package dev.uncal.matching.internal.model;
