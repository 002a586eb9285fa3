/** The objects of a view that is a model, and the source objects that they stand for. */
package dev.uncal.runtime.internal.model;
