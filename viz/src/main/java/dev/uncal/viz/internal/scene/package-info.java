/** What there is to show of a graph: which part, which groups of nodes, and which edges stand out. */
package dev.uncal.viz.internal.scene;
