package dev.uncal.vtcl.exchange;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.vtcl.internal.vtml.Quoting;
import dev.uncal.vtcl.internal.vtml.VtmlDocument;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * What a picture of a model shows: entities as nodes, relations and inheritance as edges, and containers and scopes as
 * boxes. A container or a relation is also a node if an edge must end at it.
 */
public final class ModelDiagram {
    /** {@code parent} is the index of the box around this one, or -1. */
    public record Box(String title, int parent, boolean isScope) {}

    private record Within(int box, int scope) {}

    private static final int NONE = Host.NONE;

    private final ModelStore store;
    private final GraphBuilder builder = new GraphBuilder();
    private final List<Box> boxes = new ArrayList<>();
    private final List<String> captions = new ArrayList<>();
    private final IntArrayList boxOfNode = new IntArrayList();
    private final IntArrayList shown = new IntArrayList();
    private final Int2IntMap nodes = new Int2IntOpenHashMap();
    private final Map<Within, Integer> scopeBoxes = new HashMap<>();
    private final Graph graph;

    /**
     * The diagram of a model as it is now.
     *
     * @param at the qualified name of the entity to draw, if not the whole model; an unknown one is an {@link UncalException}
     * @param depth how many levels of containment to open
     */
    public static ModelDiagram of(ModelSpace model, Option<String> at, int depth) {
        return of(ModelStore.of(model), at, depth);
    }

    /** The diagram of the model in a file, if that was read as VTML. */
    public static Option<ModelDiagram> ofVtml(StoredGraph file, Option<String> at, int depth) {
        return file instanceof VtmlDocument vtml ? Option.some(of(vtml.model(), at, depth)) : Option.none();
    }

    private static ModelDiagram of(ModelStore store, Option<String> at, int depth) {
        return new ModelDiagram(store, at.map(name -> entity(store, name)).getOrElse(ModelStore.ROOT), depth);
    }

    private static int entity(ModelStore store, String name) {
        int found = store.find(ModelStore.ROOT, Quoting.path(name));
        if (found == NONE || found == ModelStore.ROOT) {
            throw UncalException.badInput(Diagnostic.of("the model has no entity " + name)
                    .withHint("give --at a qualified name, such as map.north"));
        }
        return store.require(found, Kind.ENTITY);
    }

    private ModelDiagram(ModelStore store, int top, int depth) {
        this.store = store;
        IntArrayList work = new IntArrayList();
        for (int entity : top == ModelStore.ROOT ? store.contents(top, NONE).toArray() : new int[] {top}) {
            work.addAll(IntArrayList.of(entity, NONE, top == ModelStore.ROOT ? 1 : 0));
        }
        for (int i = 0; i < work.size(); i += 3) {
            int level = work.getInt(i + 2);
            int box = place(work.getInt(i), work.getInt(i + 1), level < depth);
            for (int inner : box == NONE
                    ? new int[0]
                    : store.contents(work.getInt(i), NONE).toArray()) {
                work.addAll(IntArrayList.of(inner, box, level + 1));
            }
        }
        for (int i = 0; i < shown.size(); i++) {
            for (int relation :
                    store.outgoing(shown.getInt(i), NONE).filter(this::isEnd).toArray()) {
                addNode(relation, caption(relation), outsideScopes(boxOfNode.getInt(i)));
            }
        }
        shown.forEach(this::addEdges);
        graph = builder.build();
    }

    /** Gives the entity's own box, if it gets one. */
    private int place(int entity, int around, boolean opens) {
        int outer = scopeBox(around, store.scopes().innermost(entity).next());
        if (store.countContents(entity) == 0 || !opens) {
            addNode(entity, caption(entity) + (store.countContents(entity) > 0 ? "\n…" : ""), outer);
            return NONE;
        }
        boxes.add(new Box(caption(entity), outer, false));
        if (isEnd(entity)) {
            addNode(entity, store.name(entity), boxes.size() - 1);
        }
        return boxes.size() - 1;
    }

    private int scopeBox(int around, int innermost) {
        IntArrayList path = new IntArrayList();
        for (int scope = innermost; scope != NONE; scope = store.scopes().parent(scope)) {
            path.push(scope);
        }
        int box = around;
        while (!path.isEmpty()) {
            box = scopeBoxes.computeIfAbsent(new Within(box, path.popInt()), key -> {
                boxes.add(new Box(store.scopes().label(key.scope), key.box, true));
                return boxes.size() - 1;
            });
        }
        return box;
    }

    private int outsideScopes(int box) {
        int at = box;
        while (at != NONE && boxes.get(at).isScope()) {
            at = boxes.get(at).parent();
        }
        return at;
    }

    private boolean isEnd(int element) {
        return store.outgoing(element, NONE)
                        .then(store.incoming(element, NONE))
                        .then(store.directSupertypes(element))
                        .then(store.subtypes(element))
                        .next()
                != NONE;
    }

    private void addNode(int element, String caption, int box) {
        nodes.put(element, builder.addNode());
        shown.add(element);
        captions.add(caption);
        boxOfNode.add(box);
    }

    private void addEdges(int element) {
        if (store.kind(element) == Kind.RELATION) {
            addEdge(element, "to", store.target(element));
        }
        for (int relation : store.outgoing(element, NONE).toArray()) {
            if (nodes.containsKey(relation)) {
                addEdge(element, "from", relation);
            } else {
                addEdge(element, caption(relation), store.target(relation));
            }
        }
        for (int supertype : store.directSupertypes(element).toArray()) {
            addEdge(element, "«subtype of»", supertype);
        }
    }

    private void addEdge(int from, String label, int to) {
        if (nodes.containsKey(to)) {
            builder.addEdge(nodes.get(from), Label.symbol(label), nodes.get(to));
        }
    }

    /** Boxes cannot overlap, so only an entity's first scope is one, and the caption names the others. */
    private String caption(int element) {
        Cursor scopes = store.scopes().innermost(element);
        if (store.kind(element) == Kind.ENTITY) {
            scopes.next();
        }
        String types = names(store.directTypes(element), store::name);
        String others = names(scopes, store.scopes()::label);
        boolean generated =
                store.kind(element) == Kind.RELATION && store.name(element).matches("uN\\d+");
        return (types.isEmpty() ? store.name(element) : generated ? types : store.name(element) + ": " + types)
                + (store.value(element) instanceof Label.Text text ? "\n\"" + text.value() + '"' : "")
                + (others.isEmpty() ? "" : "\nin " + others);
    }

    private static String names(Cursor cursor, IntFunction<String> name) {
        return Arrays.stream(cursor.toArray()).mapToObj(name).collect(Collectors.joining(", "));
    }

    /** It has no root: every node is to be drawn. */
    public Graph graph() {
        return graph;
    }

    /** Each comes after the one around it. */
    public Seq<Box> boxes() {
        return Vector.ofAll(boxes);
    }

    /** A node's name, types and value, in one or more lines. */
    public String captionOf(int node) {
        return captions.get(node);
    }

    /** The index of the node's innermost box, or -1. */
    public int boxOf(int node) {
        return boxOfNode.getInt(node);
    }
}
