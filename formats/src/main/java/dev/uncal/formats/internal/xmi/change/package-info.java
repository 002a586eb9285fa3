/** What edits of a graph mean for its model, what they imply, and which are refused. */
package dev.uncal.formats.internal.xmi.change;
