package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;

/** Finds the address of a node, as edits leave the files. It searches upward, so it sees little of the graph. */
final class PointerFinder {
    private record Trail(int node, List<String> steps) {}

    private final FileSet files;
    private final RefScopes scopes;
    private final Delta edits;
    private final Int2ObjectMap<Indexes> arrays = new Int2ObjectOpenHashMap<>();

    PointerFinder(FileSet files, RefScopes scopes, Delta edits) {
        this.scopes = scopes;
        this.files = files;
        this.edits = edits;
    }

    /** By a shortest path from its file's root, unless the edits cut the node off or it lies below a value. */
    Option<RefAddress> addressOf(int node) {
        IntSet seen = IntOpenHashSet.of(node);
        ArrayDeque<Trail> trails = new ArrayDeque<>();
        trails.add(new Trail(node, List.empty()));
        while (!trails.isEmpty()) {
            Trail trail = trails.remove();
            if (scopes.isFolderRoot(trail.node())) {
                return scopes.pathOf(Label.symbol(trail.steps().head()))
                        .map(path -> new RefAddress(path, trail.steps().tail().toVector()));
            } else if (edits.isOld(trail.node())) {
                RefScopes.Scope scope = scopes.of(trail.node());
                // A file of one document is found by way of the folder's root, whose edge the edits may rename.
                if (trail.node() == scope.root() && scope.entries().size() != 1) {
                    return Option.when(
                            scope.entries()
                                    .intStream()
                                    .noneMatch(edge -> edits.isDeleted(edge) || edits.isRenamed(edge)),
                            new RefAddress(scope.path(), trail.steps().toVector()));
                }
                for (int edge : files.ofNode(trail.node()).edgesInto(trail.node())) {
                    int source = edits.source(edge);
                    Label label = writtenLabel(edge);
                    if (!edits.isDeleted(edge) && isStep(label) && seen.add(source)) {
                        String step = label instanceof Label.Symbol key
                                ? key.name()
                                : Integer.toString(indexesOf(source).of(edge));
                        trails.add(new Trail(source, trail.steps().prepend(step)));
                    }
                }
            }
            for (Edit.Insert insert : edits.insertedInto(trail.node())) {
                if (isStep(insert.label()) && seen.add(insert.source())) {
                    String step = insert.label() instanceof Label.Symbol key
                            ? key.name()
                            : Integer.toString(indexesOf(insert.source()).of(insert));
                    trails.add(new Trail(insert.source(), trail.steps().prepend(step)));
                }
            }
        }
        return Option.none();
    }

    /** The key {@code $ref} may be an ε edge in the graph that is edited. */
    private Label writtenLabel(int edge) {
        return edits.before().label(edge) == Label.EPSILON ? files.label(edge) : edits.label(edge);
    }

    private static boolean isStep(Label label) {
        return label instanceof Label.Symbol || label == Label.ELEMENT;
    }

    private Indexes indexesOf(int array) {
        return arrays.computeIfAbsent(array, node -> new Indexes(array));
    }

    /** The indexes of an array's elements after the edits. They are counted from the edits, however long the array is. */
    private final class Indexes {
        private final int first;
        private final int end;
        private final int[] deleted;
        /** For each insertion, in their order in the array: the old edge that it precedes, and below that its own edge. */
        private final long[] places;

        private final IdentityHashMap<Edit.Insert, Integer> ofInsertions = new IdentityHashMap<>();

        Indexes(int array) {
            first = edits.isOld(array) ? edits.before().firstEdge(array) : 0;
            end = edits.isOld(array) ? edits.before().endEdge(array) : 0;
            deleted = edits.changedAt(array)
                    .intStream()
                    .filter(edits::isDeleted)
                    .sorted()
                    .toArray();
            places = edits.newEdgesAt(array)
                    .intStream()
                    .mapToLong(this::place)
                    .sorted()
                    .toArray();
            for (int rank = 0; rank < places.length; rank++) {
                int next = Math.min((int) (places[rank] >> Integer.SIZE), end);
                ofInsertions.put(edits.insertion((int) places[rank]), rank + keptBefore(next));
            }
        }

        int of(int keptEdge) {
            return keptBefore(keptEdge) + ~Arrays.binarySearch(places, ((keptEdge + 1L) << Integer.SIZE) - 1);
        }

        int of(Edit.Insert insert) {
            return ofInsertions.getOrDefault(insert, 0);
        }

        private long place(int edge) {
            int after = edits.insertion(edge).after();
            long next = after == Edit.Insert.FIRST ? first : after == Edit.Insert.LAST ? end + 1 : after + 1;
            return next << Integer.SIZE | edge;
        }

        private int keptBefore(int edge) {
            int found = Arrays.binarySearch(deleted, edge);
            return edge - first - (found < 0 ? ~found : found);
        }
    }
}
