package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Severity;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Follows one path over outlines, and finds the steps that no edge passes. A step that is not listed here passes anything. */
final class PathCheck {
    /** The nodes at which a step was tried, and the edges that passed it. */
    private record Trial(Set<Outline> nodes, Set<Outline.Arc> passed) {}

    private final LinkedHashMap<PathExpr, Trial> trials = new LinkedHashMap<>();

    private PathCheck() {}

    /** Errors if the path cannot match, and warnings about parts of one that can. */
    static List<Finding> of(PathExpr path, Iterable<Outline> starts) {
        PathCheck check = new PathCheck();
        boolean mayMatch = !check.follow(path, Outline.closure(starts)).isEmpty();
        return List.ofAll(check.trials.entrySet()).flatMap(trial -> judge(trial.getKey(), trial.getValue(), mayMatch));
    }

    private static Option<Finding> judge(PathExpr step, Trial trial, boolean mayMatch) {
        Option<Label> wanted = step instanceof PathExpr.Step named && !named.negated()
                ? named.labels().headOption()
                : Option.none();
        String text = "`" + step.span().text() + "`";
        if (trial.passed.isEmpty()) {
            String message = mayMatch
                    ? "no valid source has " + text + " here, though the path can match in another way"
                    : "no valid source has " + text + " here";
            return Option.some(new Finding(
                    mayMatch ? Severity.WARNING : Severity.ERROR,
                    SchemaAdvice.forSource(Diagnostic.at(step.span(), message), wanted, trial.nodes)));
        }
        return wanted.filter(label -> List.ofAll(trial.passed).forAll(arc -> isFarFetched(arc, label)))
                .map(label -> Diagnostic.at(
                        step.span(),
                        trial.passed.iterator().next().usage() == SchemaNode.Usage.RARE
                                ? text + " is abstract, so it matches only an object in another file"
                                : text + " matches only a value of a type that the schema leaves open"))
                .map(doubt -> Finding.warning(SchemaAdvice.withHint(doubt, wanted.get(), trial.nodes)));
    }

    private static boolean isFarFetched(Outline.Arc arc, Label wanted) {
        return arc.usage() == SchemaNode.Usage.RARE
                || (arc.label() instanceof PossibleLabel.ValueOf && wanted instanceof Label.Symbol);
    }

    /** The ends of the path from some nodes. Both sets hold all that their shortcuts lead to. */
    private Set<Outline> follow(PathExpr path, Set<Outline> from) {
        Set<Outline> ends = new LinkedHashSet<>();
        if (from.isEmpty()) {
            return ends;
        } else if (path instanceof PathExpr.Step step) {
            return pass(step, from, label -> passes(label, step));
        } else if (path instanceof PathExpr.Index) {
            return pass(path, from, label -> label.mayEqual(Label.ELEMENT));
        } else if (path instanceof PathExpr.Sequence sequence) {
            return sequence.parts().foldLeft(from, (nodes, part) -> follow(part, nodes));
        } else if (path instanceof PathExpr.Choice choice) {
            choice.options().forEach(option -> ends.addAll(follow(option, from)));
        } else if (path instanceof PathExpr.Repeat repeat) {
            Set<Outline> fresh = follow(repeat.body(), from);
            while (ends.addAll(fresh) && repeat.repeated()) {
                fresh = follow(repeat.body(), fresh);
                fresh.removeAll(ends);
            }
            if (repeat.optional()) {
                ends.addAll(from);
            }
        } else {
            ends.add(Outline.ANYTHING);
        }
        return ends;
    }

    private static boolean passes(PossibleLabel label, PathExpr.Step step) {
        return step.negated()
                ? step.labels().forAll(other -> label.mayAnswer(true, Relation.NOT_EQUAL, other, false))
                : step.labels().exists(label::mayEqual);
    }

    private Set<Outline> pass(PathExpr step, Set<Outline> from, Predicate<PossibleLabel> passes) {
        Trial trial = trials.computeIfAbsent(step, unseen -> new Trial(new LinkedHashSet<>(), new LinkedHashSet<>()));
        List<Outline.Arc> passed = Outline.arcsOf(from).filter(arc -> passes.test(arc.label()));
        trial.nodes.addAll(from);
        passed.forEach(trial.passed::add);
        return Outline.closure(passed.map(Outline.Arc::target));
    }
}
