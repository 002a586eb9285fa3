/** The pictures of one run, from the source to the view and back. */
package dev.uncal.viz.internal.trace;
