package dev.uncal.formats.internal.dot.plain;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The new statements of the first pass. They have no attributes yet. */
final class Additions {
    private record Item(Intent intent, Spot spot) {}

    private final Revision revision;
    private final Editor editor;
    private final Mentions mentions;
    private final List<Item> items = new ArrayList<>();
    /** What each new subgraph holds. */
    private final Int2ObjectMap<List<Item>> contents = new Int2ObjectOpenHashMap<>();
    /** The items in the order they are written, each with those inside it. */
    private final List<Item> written = new ArrayList<>();

    private final HashMap<Kind, Clause> lastOfKind = new HashMap<>();

    Additions(Revision revision, Editor editor, Mentions mentions) {
        this.revision = revision;
        this.editor = editor;
        this.mentions = mentions;
        for (Clause clause : editor.outline.clauses()) {
            if (clause.declaresEdges() || (clause.declaresNodes() && clause.block.user == null)) {
                lastOfKind.put(clause.subject, clause);
            }
        }
    }

    void planEdgesAndSubgraphs() {
        for (Intent intent : revision.touched()) {
            if (intent.deleted) {
                continue;
            }
            if (intent.kind == Kind.NODE) {
                Set<Integer> before = intent.old == null ? TreeSet.empty() : intent.old.within;
                revision.subgraphsOf(intent).diff(before).forEach(mentions::disturb);
            } else if (intent.kind == Kind.EDGE ? revision.isRestated(intent) : intent.old == null) {
                planEdgeOrSubgraph(intent);
            }
        }
    }

    /** Declares the nodes that nothing else names where they belong, and new ones where their neighbours are declared. */
    void planNodes() {
        for (Intent node : revision.living(Kind.NODE)) {
            for (int home : revision.homesOf(node)) {
                Spot spot = home == revision.homeOf(node) ? Spot.of(revision, node) : Spot.lastIn(revision, home);
                if (!mentions.has(home, node.id)
                        || spot.sibling() != null
                        || (node.old == null && home != Element.ROOT)) {
                    plan(home, new Item(node, spot));
                }
            }
        }
    }

    void write() {
        items.sort(Comparator.<Item>comparingInt(item -> item.spot().position()).thenComparing(Additions::rank));
        items.forEach(item -> editor.add(item.spot(), lines(item)));
    }

    /** The ids of the edges or subgraphs, in the order that the new text brings them into being. */
    IntList order(Kind kind) {
        List<Tuple2<Integer, Integer>> positions = new ArrayList<>();
        for (Element old : editor.outline.all(kind)) {
            Intent intent = revision.get(old.id);
            if (!intent.deleted && (kind == Kind.GRAPH || !revision.isRestated(intent))) {
                // An edge comes into being when its statement ends, and a subgraph once it has begun.
                positions.add(Tuple.of(
                        kind == Kind.EDGE ? old.clauses.get(0).statement.end() : old.place + 1, old.id));
            }
        }
        written.stream()
                .filter(item -> item.intent().kind == kind)
                .forEach(item -> positions.add(Tuple.of(item.spot().position(), item.intent().id)));
        positions.sort(Comparator.comparing(Tuple2::_1));
        return new IntArrayList(positions.stream().map(Tuple2::_2).toList());
    }

    private void planEdgeOrSubgraph(Intent intent) {
        int home = revision.homeOf(intent);
        plan(home, new Item(intent, Spot.of(revision, intent)));
        if (intent.kind == Kind.EDGE) {
            mentions.add(home, intent.tail);
            mentions.add(home, intent.head);
            mentions.disturb(home);
        }
    }

    private void plan(int home, Item item) {
        (revision.original.isNew(home) ? contents.computeIfAbsent(home, unseen -> new ArrayList<>()) : items).add(item);
    }

    /** At one place, nodes come first, then subgraphs, then edges. What follows one statement precedes the next. */
    private static int rank(Item item) {
        int place = item.spot().sibling() == null ? 1 : item.spot().follows() ? 0 : 2;
        return 3 * place + List.of(Kind.NODE, Kind.GRAPH, Kind.EDGE).indexOf(item.intent().kind);
    }

    private List<String> lines(Item item) {
        written.add(item);
        Intent intent = item.intent();
        StatementStyle style = StatementStyle.of(editor.outline, modelFor(item));
        if (intent.kind == Kind.NODE) {
            return List.of(style.name(intent.name) + style.semicolon());
        } else if (intent.kind == Kind.EDGE) {
            return List.of(style.name(revision.get(intent.tail).name)
                    + style.operator()
                    + style.name(revision.get(intent.head).name)
                    + style.semicolon());
        }
        List<String> lines = new ArrayList<>();
        lines.add(intent.name == null ? "{" : "subgraph " + style.name(intent.name) + " {");
        String step = editor.step(item.spot().block());
        contents.getOrDefault(intent.id, List.of()).stream()
                .sorted(Comparator.comparing(Additions::rank))
                .forEachOrdered(inner -> lines(inner).forEach(line -> lines.add(step + line)));
        lines.add("}");
        return lines;
    }

    private @Nullable Clause modelFor(Item item) {
        Clause sibling = item.spot().sibling();
        Clause model = sibling != null ? sibling : lastOfKind.get(item.intent().kind);
        return model != null ? model : lastOfKind.getOrDefault(Kind.EDGE, lastOfKind.get(Kind.NODE));
    }
}
