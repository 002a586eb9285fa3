/** An UnCAL graph as a read-only host. */
package dev.uncal.matching.internal.graph;
