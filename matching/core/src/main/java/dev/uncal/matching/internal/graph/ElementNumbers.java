package dev.uncal.matching.internal.graph;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Numbers what a graph's root reaches: first the nodes, as entities, and then the labelled edges, as relations.
 *
 * <p>The first shortest path to each node gives a tree, and entities are numbered in its preorder. That is the order of
 * the text in a document that is a tree, and it does not depend on the graph's own numbers.
 */
final class ElementNumbers {
    static final int ROOT = 0;

    final int entities;

    /** One past the last relation. */
    final int elements;

    /** For an entity its node, and for a relation its edge. */
    private final int[] originals;

    private final int[] sources;
    private final int[] targets;
    private final int[] entries;
    private final int[] firstRelations;

    ElementNumbers(Graph graph, int root, Limits limits) {
        Search search = new Search(graph, root, limits);
        entities = search.nodes.size();
        elements = entities + search.edges.size();
        int[] numbers = search.preorder();
        int[] visits = new int[entities];
        for (int visit = 0; visit < entities; visit++) {
            visits[numbers[visit]] = visit;
        }
        originals = new int[elements];
        sources = new int[elements - entities];
        targets = new int[elements - entities];
        entries = new int[entities];
        firstRelations = new int[entities + 1];
        entries[ROOT] = Host.NONE;
        int relation = entities;
        for (int entity = 0; entity < entities; entity++) {
            int visit = visits[entity];
            originals[entity] = search.nodes.getInt(visit);
            firstRelations[entity] = relation;
            for (int at = search.rows.getInt(visit); at < search.rows.getInt(visit + 1); at++) {
                int below = search.targets.getInt(at);
                if (search.entries.getInt(below) == at) {
                    entries[numbers[below]] = relation;
                }
                originals[relation] = search.edges.getInt(at);
                sources[relation - entities] = entity;
                targets[relation++ - entities] = numbers[below];
            }
        }
        firstRelations[entities] = relation;
    }

    boolean isEntity(int element) {
        return element >= 0 && element < entities;
    }

    boolean isRelation(int element) {
        return element >= entities && element < elements;
    }

    int original(int element) {
        return originals[element];
    }

    int source(int relation) {
        return sources[relation - entities];
    }

    int target(int relation) {
        return targets[relation - entities];
    }

    /** The last relation of the first shortest path to an entity; {@link Host#NONE} for the root. */
    int entry(int entity) {
        return entries[entity];
    }

    int degree(int entity) {
        return firstRelations[entity + 1] - firstRelations[entity];
    }

    Cursor outgoing(int entity) {
        return IntGroups.range(firstRelations[entity], firstRelations[entity + 1]);
    }

    /** A breadth-first search. It knows a node by the number of its visit. */
    private static final class Search {
        final IntArrayList nodes = new IntArrayList();
        final IntArrayList parents = IntArrayList.of(Host.NONE);
        final IntArrayList entries = IntArrayList.of(Host.NONE);
        final IntArrayList rows = IntArrayList.of(0);
        final IntArrayList edges = new IntArrayList();
        final IntArrayList targets = new IntArrayList();

        Search(Graph graph, int root, Limits limits) {
            LabelledEdges closures = new LabelledEdges(graph);
            int[] visits = new int[graph.nodeCount()];
            Arrays.fill(visits, Host.NONE);
            nodes.add(closures.meaning(root));
            visits[nodes.getInt(0)] = 0;
            for (int visit = 0; visit < nodes.size(); visit++) {
                closures.addEdges(nodes.getInt(visit), edges);
                limits.checkEdges(edges.size() - graph.edgeCount());
                rows.add(edges.size());
                for (int at = rows.getInt(visit); at < edges.size(); at++) {
                    int below = closures.meaning(graph.target(edges.getInt(at)));
                    if (visits[below] == Host.NONE) {
                        visits[below] = nodes.size();
                        nodes.add(below);
                        parents.add(visit);
                        entries.add(at);
                    }
                    targets.add(visits[below]);
                }
            }
        }

        int[] preorder() {
            int[] descendants = new int[nodes.size()];
            for (int visit = nodes.size() - 1; visit > 0; visit--) {
                descendants[parents.getInt(visit)] += descendants[visit] + 1;
            }
            int[] numbers = new int[nodes.size()];
            for (int visit = 1; visit < nodes.size(); visit++) {
                int parent = parents.getInt(visit);
                // Siblings are visited one after the other.
                numbers[visit] = parents.getInt(visit - 1) == parent
                        ? numbers[visit - 1] + descendants[visit - 1] + 1
                        : numbers[parent] + 1;
            }
            return numbers;
        }
    }
}
