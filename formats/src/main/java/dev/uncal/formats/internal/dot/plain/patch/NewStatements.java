package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.change.PlannedElement;
import dev.uncal.formats.internal.dot.plain.change.StatementPosition;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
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
final class NewStatements {
    private record Item(PlannedElement planned, StatementPosition position) {}

    private final ChangePlan plan;
    private final ModelEditor editor;
    private final NodeMentions mentions;
    private final List<Item> items = new ArrayList<>();
    /** What each new subgraph holds. */
    private final Int2ObjectMap<List<Item>> contents = new Int2ObjectOpenHashMap<>();
    /** The items in the order they are written, each with those inside it. */
    private final List<Item> written = new ArrayList<>();

    private final HashMap<ElementKind, ResolvedStatement> lastOfKind = new HashMap<>();

    NewStatements(ChangePlan plan, ModelEditor editor, NodeMentions mentions) {
        this.plan = plan;
        this.editor = editor;
        this.mentions = mentions;
        for (ResolvedStatement resolved : editor.model.statements()) {
            if (resolved.declaresEdges() || (resolved.declaresNodes() && resolved.block.user == null)) {
                lastOfKind.put(resolved.subject, resolved);
            }
        }
    }

    void planEdgesAndSubgraphs() {
        for (PlannedElement planned : plan.touched()) {
            if (planned.deleted) {
                continue;
            }
            if (planned.kind == ElementKind.NODE) {
                Set<Integer> before = planned.old == null ? TreeSet.empty() : planned.old.within;
                plan.subgraphsOf(planned).diff(before).forEach(mentions::disturb);
            } else if (planned.kind == ElementKind.EDGE ? plan.isRestated(planned) : planned.old == null) {
                planEdgeOrSubgraph(planned);
            }
        }
    }

    /** Declares the nodes that nothing else names where they belong, and new ones where their neighbours are declared. */
    void planNodes() {
        for (PlannedElement node : plan.living(ElementKind.NODE)) {
            for (int container : plan.containersOf(node)) {
                StatementPosition position = container == plan.containerOf(node)
                        ? StatementPosition.of(plan, node)
                        : StatementPosition.lastIn(plan, container);
                if (!mentions.has(container, node.id)
                        || position.sibling() != null
                        || (node.old == null && container != DotElement.ROOT)) {
                    add(container, new Item(node, position));
                }
            }
        }
    }

    void write() {
        items.sort(
                Comparator.<Item>comparingInt(item -> item.position().offset()).thenComparing(NewStatements::rank));
        items.forEach(item -> editor.add(item.position(), lines(item)));
    }

    /** The ids of the edges or subgraphs, in the order that the new text brings them into being. */
    IntList order(ElementKind kind) {
        List<Tuple2<Integer, Integer>> positions = new ArrayList<>();
        for (DotElement old : editor.model.all(kind)) {
            PlannedElement planned = plan.get(old.id);
            if (!planned.deleted && (kind == ElementKind.GRAPH || !plan.isRestated(planned))) {
                // An edge comes into being when its statement ends, and a subgraph once it has begun.
                positions.add(Tuple.of(
                        kind == ElementKind.EDGE
                                ? old.statements.get(0).statement.end()
                                : old.place + 1,
                        old.id));
            }
        }
        written.stream()
                .filter(item -> item.planned().kind == kind)
                .forEach(item -> positions.add(Tuple.of(item.position().offset(), item.planned().id)));
        positions.sort(Comparator.comparing(Tuple2::_1));
        return new IntArrayList(positions.stream().map(Tuple2::_2).toList());
    }

    private void planEdgeOrSubgraph(PlannedElement planned) {
        int container = plan.containerOf(planned);
        add(container, new Item(planned, StatementPosition.of(plan, planned)));
        if (planned.kind == ElementKind.EDGE) {
            mentions.add(container, planned.tail);
            mentions.add(container, planned.head);
            mentions.disturb(container);
        }
    }

    private void add(int container, Item item) {
        (plan.delta.isOld(container) ? items : contents.computeIfAbsent(container, unseen -> new ArrayList<>()))
                .add(item);
    }

    /** At one place, nodes come first, then subgraphs, then edges. What follows one statement precedes the next. */
    private static int rank(Item item) {
        int place = item.position().sibling() == null ? 1 : item.position().follows() ? 0 : 2;
        return 3 * place
                + List.of(ElementKind.NODE, ElementKind.GRAPH, ElementKind.EDGE).indexOf(item.planned().kind);
    }

    private List<String> lines(Item item) {
        written.add(item);
        PlannedElement planned = item.planned();
        StatementStyle style = editor.styleOf(exampleFor(item));
        if (planned.kind == ElementKind.NODE) {
            return List.of(style.name(planned.name) + style.semicolon());
        } else if (planned.kind == ElementKind.EDGE) {
            return List.of(style.name(plan.get(planned.tail).name)
                    + style.operator()
                    + style.name(plan.get(planned.head).name)
                    + style.semicolon());
        }
        List<String> lines = new ArrayList<>();
        lines.add(planned.name == null ? "{" : "subgraph " + style.name(planned.name) + " {");
        String step = editor.step(item.position().block());
        contents.getOrDefault(planned.id, List.of()).stream()
                .sorted(Comparator.comparing(NewStatements::rank))
                .forEachOrdered(inner -> lines(inner).forEach(line -> lines.add(step + line)));
        lines.add("}");
        return lines;
    }

    private @Nullable ResolvedStatement exampleFor(Item item) {
        ResolvedStatement sibling = item.position().sibling();
        ResolvedStatement example = sibling != null ? sibling : lastOfKind.get(item.planned().kind);
        return example != null ? example : lastOfKind.getOrDefault(ElementKind.EDGE, lastOfKind.get(ElementKind.NODE));
    }
}
