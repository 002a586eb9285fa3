package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A node of a graph that stands for many graphs: it has each edge that a node which it stands for may have. It is filled
 * in after it is made, so that it can lie on a cycle. {@code equals} is identity.
 */
final class Outline {
    /** @param written where the program builds it; none for an edge of the source */
    record Arc(PossibleLabel label, Outline target, SchemaNode.Usage usage, Option<Span> written) {}

    /** Stands for every graph. */
    static final Outline ANYTHING = new Outline();

    static final Arc ANY_ARC = new Arc(new PossibleLabel.Unknown(), ANYTHING, SchemaNode.Usage.PLAIN, Option.none());

    static {
        ANYTHING.arcs.add(ANY_ARC);
    }

    final ArrayList<Arc> arcs = new ArrayList<>();

    /** The nodes whose edges it has too, as if by ε. */
    final ArrayList<Outline> shortcuts = new ArrayList<>();

    /** For a node of the source. */
    Option<SchemaNode> type = Option.none();

    /** The variable by which the program copies the shortcuts. */
    Option<Span> copiedAt = Option.none();

    static Outline union(Iterable<Outline> parts) {
        Outline union = new Outline();
        parts.forEach(union.shortcuts::add);
        return union;
    }

    /** The root of all sources of this type that have only edges of these usages. */
    static Outline of(SchemaNode root, Predicate<SchemaNode.Usage> isUsed) {
        HashMap<SchemaNode, Outline> made = new HashMap<>();
        ArrayDeque<SchemaNode> unfilled = new ArrayDeque<>();
        Function<SchemaNode, Outline> nodeOf = type -> made.computeIfAbsent(type, unseen -> {
            unfilled.add(type);
            return new Outline();
        });
        Outline top = nodeOf.apply(root);
        while (!unfilled.isEmpty()) {
            SchemaNode type = unfilled.remove();
            Outline node = nodeOf.apply(type);
            node.type = Option.some(type);
            for (SchemaNode.Allowed edge : type.allowed().filter(edge -> isUsed.test(edge.usage()))) {
                node.arcs.add(new Arc(edge.label(), nodeOf.apply(edge.below()), edge.usage(), Option.none()));
            }
        }
        return top;
    }

    /** These nodes, and all that their shortcuts lead to. */
    static Set<Outline> closure(Iterable<Outline> nodes) {
        LinkedHashSet<Outline> found = new LinkedHashSet<>();
        ArrayDeque<Outline> waiting = new ArrayDeque<>();
        nodes.forEach(waiting::add);
        while (!waiting.isEmpty()) {
            Outline node = waiting.remove();
            if (found.add(node)) {
                waiting.addAll(node.shortcuts);
            }
        }
        return found;
    }

    /** The edges that leave some nodes or their shortcuts, each once. */
    static List<Arc> arcsOf(Iterable<Outline> nodes) {
        LinkedHashSet<Arc> arcs = new LinkedHashSet<>();
        closure(nodes).forEach(node -> arcs.addAll(node.arcs));
        return List.ofAll(arcs);
    }
}
