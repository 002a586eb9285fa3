package dev.uncal.lang.graph;

/**
 * A graph without ε edges, and where its parts came from.
 *
 * @param nodeOrigins for each node, its number before the elimination
 * @param edgeOrigins for each edge, its number before the elimination; several may have the same
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box or copy.
public record EpsilonFree(Graph graph, int[] nodeOrigins, int[] edgeOrigins) {}
