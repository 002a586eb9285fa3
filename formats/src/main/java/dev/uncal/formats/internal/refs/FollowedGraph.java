package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.graph.Reachability;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A document's graph with its references followed. Nodes and edges keep the numbers of {@link FileSet}; only targets and a few
 * labels differ. An edge to an object that is nothing but a reference leads to the target itself. Where the object has
 * other members, or references only ever lead to each other, its {@code $ref} edge becomes an ε edge to the target.
 */
final class FollowedGraph {
    private final FileSet files = new FileSet();
    private final RefScopes scopes;
    private final Int2ObjectMap<Reference> references;
    private final Int2IntMap standsFor = new Int2IntOpenHashMap();
    private final Lazy<BitSet> reachable = Lazy.of(() -> Reachability.fromRoots(graph()));
    private final Lazy<Int2ObjectMap<List<Reference>>> byRoute = Lazy.of(this::indexRoutes);
    private final Graph graph;

    FollowedGraph(StoredGraph document, RefTargetFiles referenced) {
        files.add(document, "");
        scopes = new RefScopes(files);
        references = RefResolver.resolve(files, scopes, referenced);
        references.keySet().forEach((int holder) -> chase(holder));
        graph = references.isEmpty() ? document.graph() : build();
    }

    FileSet files() {
        return files;
    }

    RefScopes scopes() {
        return scopes;
    }

    Graph graph() {
        return graph;
    }

    /** The node that the graph has in place of a written one. */
    int standsFor(int node) {
        return standsFor.getOrDefault(node, node);
    }

    /** Whether a node is one that spells a followed reference, and so no part of the graph. */
    boolean isHidden(int node) {
        return node < graph.nodeCount() && !reachable.get().get(node);
    }

    /** The references that have this in their {@link Reference#route}. */
    Iterable<Reference> through(int step) {
        return byRoute.get().getOrDefault(step, new ArrayList<>());
    }

    private void chase(int holder) {
        IntSet chain = new IntLinkedOpenHashSet();
        int end = holder;
        while (!standsFor.containsKey(end) && references.containsKey(end) && files.degree(end) == 1 && chain.add(end)) {
            end = references.get(end).target();
        }
        int last = standsFor(end);
        for (int node : chain) {
            standsFor.put(node, last);
        }
    }

    private Graph build() {
        Int2IntMap epsilonTargets = new Int2IntOpenHashMap();
        for (Reference reference : references.values()) {
            if (standsFor(reference.holder()) == reference.holder()) {
                epsilonTargets.put(reference.member(), standsFor(reference.target()));
            }
        }
        GraphBuilder builder = files.join((edge, label, target) -> {
            if (epsilonTargets.containsKey(edge)) {
                return new FileSet.Redirection(Label.EPSILON, epsilonTargets.get(edge));
            }
            return standsFor(target) == target ? null : new FileSet.Redirection(label, standsFor(target));
        });
        builder.setInput(Marker.DEFAULT, standsFor(files.first().root()));
        return builder.build();
    }

    private Int2ObjectMap<List<Reference>> indexRoutes() {
        Int2ObjectMap<List<Reference>> index = new Int2ObjectOpenHashMap<>();
        for (Reference reference : references.values()) {
            for (int step : reference.route()) {
                index.computeIfAbsent(step, key -> new ArrayList<>()).add(reference);
            }
        }
        return index;
    }
}
