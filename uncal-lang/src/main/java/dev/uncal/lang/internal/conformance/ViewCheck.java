package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;

/** Walks the outline of a program's views beside the view's schema, and finds the edges that the schema has no place for. */
final class ViewCheck {
    private record Visit(Outline built, Outline allowed) {}

    /** @param place the part of the program that last built or copied something on the way here */
    private record Pending(Visit visit, Span place) {}

    private final HashSet<Visit> visited = new HashSet<>();
    private final ArrayDeque<Pending> waiting = new ArrayDeque<>();
    private final LinkedHashMap<Tuple2<Span, String>, Finding> findings = new LinkedHashMap<>();

    private ViewCheck() {}

    static List<Finding> of(Outline view, SchemaNode schema, Span program) {
        ViewCheck check = new ViewCheck();
        check.reach(view, Outline.of(schema, usage -> true), program);
        while (!check.waiting.isEmpty()) {
            check.visit(check.waiting.remove());
        }
        return List.ofAll(check.findings.values());
    }

    private void reach(Outline built, Outline allowed, Span place) {
        Visit visit = new Visit(built, allowed);
        if (visited.add(visit)) {
            waiting.add(new Pending(visit, built.copiedAt.getOrElse(place)));
        }
    }

    private void visit(Pending pending) {
        Outline allowed = pending.visit.allowed;
        pending.visit.built.shortcuts.forEach(shortcut -> reach(shortcut, allowed, pending.place));
        SchemaNode type = allowed.type.get();
        for (Outline.Arc arc : pending.visit.built.arcs) {
            Span place = arc.written().getOrElse(pending.place);
            Option<Label> known = arc.label().known();
            Option<Outline.Arc> fitting = known.flatMap(label ->
                    Iterator.ofAll(allowed.arcs).find(other -> other.label().mayEqual(label)));
            if (fitting.isDefined()) {
                reach(arc.target(), fitting.get().target(), place);
            } else if (!type.holdsValues() && isWrong(arc)) {
                report(arc, allowed, place);
            }
        }
    }

    /** Nothing is known of a computed label, and arrays and nulls depend on the data. */
    private static boolean isWrong(Outline.Arc arc) {
        return !(arc.label() instanceof PossibleLabel.Unknown)
                && !arc.label().known().exists(label -> label instanceof Label.Special)
                && arc.usage() == SchemaNode.Usage.PLAIN;
    }

    private void report(Outline.Arc arc, Outline allowed, Span place) {
        String message = "this can " + (arc.written().isDefined() ? "build" : "copy") + " "
                + arc.label().known().map(label -> "`" + label + "`").getOrElse("a value")
                + " where the view's schema has none";
        Diagnostic problem =
                Diagnostic.at(place, message).withNote(allowed.type.get().whyNot(arc.label()));
        findings.putIfAbsent(
                Tuple.of(place, message),
                Finding.error(arc.label()
                        .known()
                        .map(label -> SchemaAdvice.withHint(problem, label, List.of(allowed)))
                        .getOrElse(problem)));
    }
}
