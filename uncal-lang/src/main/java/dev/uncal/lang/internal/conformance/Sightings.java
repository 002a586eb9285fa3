package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.conformance.OutlineScope.OfRec;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;

/** What the paths and the tests of a program met in one run on outlines. Copies of one place in its text count as one. */
final class Sightings {
    /** A comparison of an edge's label with a constant, outside any path. */
    static final class LabelTest {
        final Condition.Compare compare;
        final Span wholeCondition;
        final int rec;
        final Label constant;
        final LinkedHashSet<Outline> nodes = new LinkedHashSet<>();

        /** Whether it may hold; for {@code !=}, whether it may fail. */
        boolean isFound;

        LabelTest(Condition.Compare compare, Span wholeCondition, int rec, Label constant) {
            this.compare = compare;
            this.wholeCondition = wholeCondition;
            this.rec = rec;
            this.constant = constant;
        }
    }

    /** For each path, the nodes that it starts from. */
    final LinkedHashMap<PathExpr, LinkedHashSet<Outline>> starts = new LinkedHashMap<>();

    final LinkedHashMap<Span, LabelTest> tests = new LinkedHashMap<>();
    private final Map<Name, PathExpr> paths;
    private final Set<Span> excused;
    private final HashSet<Span> held = new HashSet<>();
    private boolean usesArrays;

    /**
     * @param paths by the label variable of the {@code rec} that follows each
     * @param excused paths and tests that are known to fail; they match anything, so that what stands behind them is checked
     */
    Sightings(Map<Name, PathExpr> paths, Set<Span> excused) {
        this.paths = paths;
        this.excused = excused;
    }

    /** Notes where a {@code rec} starts, and gives the node to run it on. */
    Outline start(Expr.Rec rec, Outline argument) {
        Option<PathExpr> path = paths.get(rec.label());
        path.forEach(followed -> starts.computeIfAbsent(followed, unseen -> new LinkedHashSet<>())
                .add(argument));
        return path.exists(followed -> isExcused(followed.span()))
                ? Outline.union(List.of(argument, Outline.ANYTHING))
                : argument;
    }

    void noteTest(Condition.Compare compare, Condition whole, OfRec of, Label constant, Outline node, boolean isFound) {
        usesArrays |= constant == Label.ELEMENT;
        if (!paths.containsKey(of.label())) {
            LabelTest test = tests.computeIfAbsent(
                    compare.span(), unseen -> new LabelTest(compare, whole.span(), of.rec(), constant));
            test.nodes.add(node);
            test.isFound |= isFound;
        }
    }

    void noteHeld(Condition condition) {
        held.add(condition.span());
    }

    void noteArrays() {
        usesArrays = true;
    }

    boolean mayHold(Span condition) {
        return held.contains(condition);
    }

    boolean isExcused(Span place) {
        return excused.contains(place);
    }

    /** Whether the program asks for elements of arrays. */
    boolean usesArrays() {
        return usesArrays;
    }
}
