package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.BitSet;

/** Finds the references that can be reached from a document's root, with their targets, and reads the files on the way. */
final class RefResolver {
    private static final int NONE = EdgeFinder.NONE;

    private final FileSet files;
    private final RefScopes scopes;
    private final RefTargetFiles referenced;
    private final Int2ObjectMap<Reference> resolved = new Int2ObjectLinkedOpenHashMap<>();

    private RefResolver(FileSet files, RefScopes scopes, RefTargetFiles referenced) {
        this.files = files;
        this.scopes = scopes;
        this.referenced = referenced;
    }

    /** The references, by their holders. */
    static Int2ObjectMap<Reference> resolve(FileSet files, RefScopes scopes, RefTargetFiles referenced) {
        RefResolver resolver = new RefResolver(files, scopes, referenced);
        BitSet seen = new BitSet();
        IntArrayList work = IntArrayList.of(files.first().root());
        while (!work.isEmpty()) {
            int node = work.popInt();
            if (seen.get(node)) {
                continue;
            }
            seen.set(node);
            if (resolver.valueEdge(node) != NONE) {
                work.add(resolver.resolve(node).target());
            }
            int first = files.firstEdge(node);
            for (int edge = first + files.degree(node) - 1; edge >= first; edge--) {
                work.add(files.target(edge));
            }
        }
        return resolver.resolved;
    }

    /** The edge of the string that makes a node a reference, if there is one. */
    private int valueEdge(int node) {
        int member = files.ofNode(node).find(node, Refs.KEY);
        if (member == NONE || files.degree(files.target(member)) != 1) {
            return NONE;
        }
        int value = files.firstEdge(files.target(member));
        return RefAddress.of(files.label(value)).isDefined() ? value : NONE;
    }

    /** A pointer may lead through other references, so a walk waits on a stack while those are resolved. */
    private Reference resolve(int holder) {
        ArrayDeque<Walk> walks = new ArrayDeque<>();
        IntSet waiting = IntOpenHashSet.of(holder);
        if (!resolved.containsKey(holder)) {
            walks.push(new Walk(holder));
        }
        while (!walks.isEmpty()) {
            Walk walk = walks.peek();
            if (walk.advance()) {
                resolved.put(walk.holder, walks.pop().reference());
            } else if (waiting.add(walk.node)) {
                walks.push(new Walk(walk.node));
            } else {
                throw walk.deadEnd();
            }
        }
        return resolved.get(holder);
    }

    /** One pointer, followed step by step. */
    private final class Walk {
        private final int holder;
        private final int value;
        private final RefAddress address;
        private final IntList route = new IntArrayList();
        private final IntSet passedInStep = new IntOpenHashSet();
        private int node;
        private int taken;

        Walk(int holder) {
            this.holder = holder;
            this.value = valueEdge(holder);
            this.address = RefAddress.of(files.label(value)).get();
            RefScopes.Scope from = scopes.of(holder);
            RefScopes.Scope to = address.file().isEmpty()
                    ? from
                    : scopes.beside(from, address.path()).getOrElse(() -> open(from));
            this.node = to.root();
            if (to.root() != from.root()) {
                route.addAll(from.entries());
                route.addAll(to.entries());
            }
        }

        private RefScopes.Scope open(RefScopes.Scope from) {
            return scopes.of(referenced
                    .read(from.name(), address.path(), files.placeOf(value))
                    .map(file -> files.add(
                            file, scopes.pathOfLinked(from, address, file.text().name())))
                    .getOrElse(files.first())
                    .root());
        }

        /** Walks to the end, or else up to a reference that is not resolved yet. */
        boolean advance() {
            while (taken < address.steps().size()) {
                int edge = edgeFor(address.steps().get(taken));
                if (edge != NONE) {
                    route.add(files.label(edge) == Label.ELEMENT ? ~node : edge);
                    node = files.target(edge);
                    passedInStep.clear();
                    taken++;
                } else if (valueEdge(node) == NONE || passedInStep.contains(node)) {
                    throw deadEnd();
                } else if (resolved.containsKey(node)) {
                    passedInStep.add(node);
                    route.add(resolved.get(node).member());
                    node = resolved.get(node).target();
                } else {
                    return false;
                }
            }
            return true;
        }

        private int edgeFor(String step) {
            int first = files.firstEdge(node);
            if (files.degree(node) == 0 || files.label(first) != Label.ELEMENT) {
                return files.ofNode(node).find(node, Label.symbol(step));
            }
            int index = step.matches("0|[1-9][0-9]{0,8}") ? Integer.parseInt(step) : Integer.MAX_VALUE;
            return index < files.degree(node) ? first + index : NONE;
        }

        Reference reference() {
            return new Reference(holder, files.ofNode(holder).find(holder, Refs.KEY), value, node, route);
        }

        UncalException deadEnd() {
            String step = address.steps().get(taken);
            Label reached = new RefAddress(address.file(), address.steps().take(taken)).label();
            List<String> keys = List.range(0, files.degree(node))
                    .map(index -> files.label(files.firstEdge(node) + index))
                    .flatMap(label -> label instanceof Label.Symbol key ? List.of(key.name()) : List.<String>empty());
            return UncalException.badInput(Diagnostic.at(
                            files.placeOf(value), "this $ref leads nowhere: " + reached + " has no '" + step + "'")
                    .withHint(Spelling.nearest(step, keys)
                            .map(near -> "did you mean '" + near + "'?")
                            .getOrElse("mend it, or read the file without --follow-refs")));
        }
    }
}
