package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.model.RelationTraits;
import dev.uncal.matching.internal.model.ScopeForest;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Writes a model space as VTML that reads back as the same model. A relation stands in the innermost entity that holds both
 * its ends. What is said about an element follows it, unless a nearer name would hide the one meant: then it stands at the
 * end of the file, where every name is a full one.
 */
public final class VtmlWriter {
    private static final int NONE = Host.NONE;
    private static final int DEEPEST_INDENT = 40;

    private final ModelStore store;
    private final Appendable out;
    private final Int2ObjectMap<IntArrayList> relationsIn = new Int2ObjectOpenHashMap<>();
    private final StringBuilder ending = new StringBuilder();
    private Int2ObjectMap<@Nullable String> typeNames = new Int2ObjectOpenHashMap<>();
    private int namedFrom;
    private int depth;

    private VtmlWriter(ModelStore store, Appendable out) {
        this.store = store;
        this.out = out;
    }

    public static void write(ModelStore store, Appendable out) throws IOException {
        VtmlWriter writer = new VtmlWriter(store, out);
        writer.scopes();
        writer.placeRelations();
        writer.entities();
        out.append(writer.ending);
    }

    private void scopes() throws IOException {
        ScopeForest forest = store.scopes();
        for (int scope : forest.all().toArray()) {
            if (forest.children(scope).next() == NONE) {
                List<String> path = List.empty();
                for (int at = scope; at != NONE; at = forest.parent(at)) {
                    path = path.prepend(Quoting.word(forest.label(at)));
                }
                line(path.mkString("scopes(", " > ", ");"));
            }
        }
    }

    private void placeRelations() {
        Cursor relations = store.all(Kind.RELATION, NONE);
        for (int relation = relations.next(); relation != NONE; relation = relations.next()) {
            int source = store.source(relation);
            int target = store.target(relation);
            int block = store.kind(source) == Kind.ENTITY && store.kind(target) == Kind.ENTITY
                    ? common(store.container(source), store.container(target))
                    : ModelStore.ROOT;
            relationsIn.computeIfAbsent(block, unused -> new IntArrayList()).add(relation);
        }
    }

    private int common(int one, int other) {
        int lead = one == other ? 0 : level(one) - level(other);
        int left = one;
        int right = other;
        while (left != right) {
            if (lead >= 0) {
                left = store.container(left);
                lead--;
            } else {
                right = store.container(right);
                lead++;
            }
        }
        return left;
    }

    private int level(int entity) {
        int level = 0;
        for (int at = entity; at != ModelStore.ROOT; at = store.container(at)) {
            level++;
        }
        return level;
    }

    private void entities() throws IOException {
        Deque<Cursor> open = new ArrayDeque<>();
        open.push(store.contents(ModelStore.ROOT, NONE));
        int block = ModelStore.ROOT;
        while (!open.isEmpty()) {
            int entity = open.getFirst().next();
            if (entity == NONE) {
                open.pop();
                close(block);
                block = store.container(block);
                continue;
            }
            String value =
                    store.value(entity) instanceof Label.Text text ? " -> " + Quoting.quote(text.value(), '"') : "";
            boolean holds = store.countContents(entity) > 0;
            line(head(entity, block) + "(" + Quoting.word(store.name(entity)) + ")" + value + (holds ? " {" : ";"));
            if (holds) {
                open.push(store.contents(entity, NONE));
                block = entity;
                depth++;
            } else {
                facts(entity, block);
            }
        }
    }

    private void close(int block) throws IOException {
        for (int relation : relationsIn.getOrDefault(block, IntArrayList.of())) {
            line(head(relation, block) + "(" + Quoting.word(store.name(relation)) + ", "
                    + below(block, store.source(relation)) + ", " + below(block, store.target(relation)) + ");");
            facts(relation, block);
        }
        if (block != ModelStore.ROOT) {
            depth--;
            line("}");
            facts(block, store.container(block));
        }
    }

    /** The first type, if it can be named from here. */
    private String head(int element, int block) {
        int type = store.directTypes(element).next();
        String name = type == NONE ? null : typeName(block, type);
        if (name == null) {
            return store.kind(element) == Kind.ENTITY ? "entity" : "relation";
        }
        return StatementForms.asType(name);
    }

    /** Neighbours mostly share a few types, so their names are kept until the block changes. */
    private @Nullable String typeName(int block, int type) {
        if (block != namedFrom) {
            typeNames = new Int2ObjectOpenHashMap<>();
            namedFrom = block;
        }
        if (!typeNames.containsKey(type)) {
            typeNames.put(type, reference(block, type));
        }
        return typeNames.get(type);
    }

    private void facts(int element, int block) throws IOException {
        Cursor types = store.directTypes(element);
        int first = types.next();
        if (first != NONE && typeName(block, first) == null) {
            link("instanceOf", element, first, block);
        }
        for (int type = types.next(); type != NONE; type = types.next()) {
            link("instanceOf", element, type, block);
        }
        for (int supertype : store.directSupertypes(element).toArray()) {
            link("supertypeOf", supertype, element, block);
        }
        for (int scope : store.scopes().innermost(element).toArray()) {
            line("scope(" + below(block, element) + ", "
                    + Quoting.word(store.scopes().label(scope)) + ");");
        }
        RelationTraits traits = store.traits(element);
        if (traits.multiplicity() != RelationTraits.USUAL.multiplicity()) {
            line("multiplicity(" + below(block, element) + ", " + traits.multiplicity() + ");");
        }
        if (traits.isAggregation()) {
            line("isAggregation(" + below(block, element) + ", true);");
        }
        if (traits.inverse() >= element) {
            link("inverse", element, traits.inverse(), block);
        }
    }

    private void link(String keyword, int one, int other, int block) throws IOException {
        String left = reference(block, one);
        String right = reference(block, other);
        if (left != null && right != null) {
            line(keyword + "(" + left + ", " + right + ");");
        } else {
            ending.append(keyword + "(" + below(ModelStore.ROOT, one) + ", " + below(ModelStore.ROOT, other) + ");\n");
        }
    }

    /** A name that means the element in this block, unless a nearer element hides it. */
    private @Nullable String reference(int block, int element) {
        int start = store.owner(element);
        while (store.kind(start) == Kind.RELATION) {
            start = store.owner(start);
        }
        start = common(start, block);
        List<String> path = pathBelow(start, element);
        for (int at = block; at != start; at = store.container(at)) {
            if (store.find(at, path) != NONE) {
                return null;
            }
        }
        return Quoting.name(path);
    }

    private String below(int block, int element) {
        return store.owner(element) == block
                ? Quoting.word(store.name(element))
                : Quoting.name(pathBelow(block, element));
    }

    private List<String> pathBelow(int block, int element) {
        List<String> path = List.empty();
        for (int at = element; at != block; at = store.owner(at)) {
            path = path.prepend(store.name(at));
        }
        return path;
    }

    private void line(String text) throws IOException {
        out.append("  ".repeat(Math.min(depth, DEEPEST_INDENT))).append(text).append('\n');
    }
}
