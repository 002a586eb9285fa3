package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The variables around an expression. The two of a {@code rec} stand for one set of edges, which each condition narrows,
 * so what is learned of the label holds for the graph too.
 *
 * @param edges for each {@code rec} around, by its number, the edges that its body may be running on
 */
record OutlineScope(Map<Name, Binding> names, Map<Integer, Candidates> edges) {
    /** What a variable stands for. */
    sealed interface Binding {
        /** The recursions on whose edges it depends. */
        Set<Integer> recs();
    }

    /** The label or the graph of a {@code rec}, whose label variable is named so. */
    record OfRec(int rec, Name label) implements Binding {
        @Override
        public Set<Integer> recs() {
            return HashSet.of(rec);
        }
    }

    /** The source. */
    record Given(Outline graph) implements Binding {
        @Override
        public Set<Integer> recs() {
            return HashSet.empty();
        }
    }

    /** A label that no edge carries. */
    record Fixed(PossibleLabel label) implements Binding {
        @Override
        public Set<Integer> recs() {
            return HashSet.empty();
        }
    }

    /** The value of a {@code let}, which is outlined where it is used, since more is known there. */
    static final class Delayed implements Binding {
        final Expr value;
        final Map<Name, Binding> names;
        private final Set<Integer> recs;

        Delayed(Expr value, Map<Name, Binding> names, Set<Integer> recs) {
            this.value = value;
            this.names = names;
            this.recs = recs;
        }

        @Override
        public Set<Integer> recs() {
            return recs;
        }
    }

    /** Some edges of some nodes. The nodes only serve messages, and take no part in {@code equals}. */
    static final class Candidates {
        static final Candidates ANY = new Candidates(List.of(Outline.ANY_ARC), Outline.ANYTHING);

        final List<Outline.Arc> arcs;
        final Outline from;
        private final java.util.Set<Outline.Arc> asSet;
        private final int hash;

        Candidates(List<Outline.Arc> arcs, Outline from) {
            this.arcs = arcs;
            this.from = from;
            asSet = arcs.toJavaSet();
            hash = asSet.hashCode();
        }

        Outline targets() {
            return Outline.union(arcs.map(Outline.Arc::target));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Candidates that && hash == that.hash && asSet.equals(that.asSet);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    static OutlineScope of(Outline source) {
        return new OutlineScope(HashMap.of(Name.DB, new Given(source)), HashMap.empty());
    }

    Binding binding(Name name) {
        return names.get(name).get();
    }

    Candidates candidates(int rec) {
        return edges.get(rec).get();
    }

    Set<Integer> recsOf(Set<Name> variables) {
        return variables.flatMap(name -> binding(name).recs());
    }

    OutlineScope with(Name name, Binding binding) {
        return new OutlineScope(names.put(name, binding), edges);
    }

    OutlineScope with(int rec, Candidates candidates) {
        return new OutlineScope(names, edges.put(rec, candidates));
    }

    OutlineScope inBody(Expr.Rec rec, int number, Candidates candidates) {
        OfRec binding = new OfRec(number, rec.label());
        return with(rec.label(), binding).with(rec.graph(), binding).with(number, candidates);
    }

    /** With only those edges of a {@code rec} whose label passes, unless none does. */
    Option<OutlineScope> narrowed(int rec, Predicate<PossibleLabel> passes) {
        Candidates before = candidates(rec);
        List<Outline.Arc> left = before.arcs.filter(arc -> passes.test(arc.label()));
        return Option.when(
                left.nonEmpty(),
                () -> left.size() == before.arcs.size() ? this : with(rec, new Candidates(left, before.from)));
    }

    /** One scope for each group of a {@code rec}'s edges. */
    List<OutlineScope> split(int rec, Function<Outline.Arc, ?> group) {
        Candidates all = candidates(rec);
        return List.ofAll(all.arcs.groupBy(group).values()).map(arcs -> with(rec, new Candidates(arcs, all.from)));
    }

    /** What is known where this scope or the other one holds. They have the same variables. */
    OutlineScope or(OutlineScope other) {
        return new OutlineScope(
                names,
                edges.merge(
                        other.edges,
                        (a, b) -> a.equals(b)
                                ? a
                                : new Candidates(a.arcs.appendAll(b.arcs).distinct(), a.from)));
    }

    /** All that an expression with these free variables can depend on, as a key. */
    OutlineScope restrictedTo(Set<Name> variables) {
        return new OutlineScope(names.filterKeys(variables::contains), edges.filterKeys(recsOf(variables)::contains));
    }
}
