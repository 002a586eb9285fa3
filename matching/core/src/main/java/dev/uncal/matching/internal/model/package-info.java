/** The model space: elements and their indexes in pages of ints, with a journal that undoes changes. */
package dev.uncal.matching.internal.model;
