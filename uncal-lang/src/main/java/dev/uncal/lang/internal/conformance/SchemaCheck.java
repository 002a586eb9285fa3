package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Severity;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.LinkedHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Finds what a program asks of its source in vain, and what it can build that its view may not hold. */
public final class SchemaCheck {
    /** Each round finds the mistakes that those of the round before had hidden. */
    private static final int MOST_ROUNDS = 20;

    private record Run(Sightings sightings, Outline view) {}

    private final Expr program;
    private final Option<Map<Name, PathExpr>> paths;
    private final LinkedHashMap<Option<Span>, Finding> findings = new LinkedHashMap<>();
    private Set<Span> excused = HashSet.empty();
    private boolean splitsTargets = true;

    private SchemaCheck(Expr program, Option<Map<Name, PathExpr>> paths) {
        this.program = program;
        this.paths = paths;
    }

    /**
     * The findings, in the order of the program's text. Without a schema for the source, any graph is one.
     *
     * @param program as it was written, and not optimized
     * @param paths if it was a query, its paths, by the label variable of the {@code rec} that follows each
     */
    public static List<Finding> of(
            TypedProgram program,
            Option<Map<Name, PathExpr>> paths,
            Option<SchemaNode> source,
            Option<SchemaNode> view) {
        return DeepStack.call(() -> new SchemaCheck(program.program().body(), paths)
                .check(source, view)
                .sortBy(finding -> finding.diagnostic().span().map(Span::start).getOrElse(0)));
    }

    private List<Finding> check(Option<SchemaNode> source, Option<SchemaNode> view) {
        try {
            Run run = checkSource(outlineOf(source, usage -> true));
            // A variable for a class would also stand for `[]`, and take the class below it for a feature.
            Supplier<Outline> views = () ->
                    run.sightings.usesArrays() ? run.view : run(outlineOf(source, SchemaNode.Usage.PLAIN::equals)).view;
            return List.ofAll(findings.values())
                    .appendAll(view.toList().flatMap(schema -> ViewCheck.of(views.get(), schema, program.span())));
        } catch (Outliner.TooMuchWork tooMuch) {
            return List.ofAll(findings.values())
                    .append(Finding.warning(Diagnostic.of(
                            "the program can meet the schema in too many ways, so the check is not complete")));
        }
    }

    private static Outline outlineOf(Option<SchemaNode> source, Predicate<SchemaNode.Usage> isUsed) {
        return source.map(root -> Outline.of(root, isUsed)).getOrElse(Outline.ANYTHING);
    }

    private Run checkSource(Outline source) {
        for (int round = 1; ; round++) {
            int known = excused.size();
            Run run = run(source);
            run.sightings.starts.forEach((path, starts) -> add(path.span(), PathCheck.of(path, starts)));
            run.sightings.tests.forEach(
                    (place, test) -> add(place, judge(test, run.sightings).toList()));
            if (excused.size() == known || round == MOST_ROUNDS) {
                return run;
            }
        }
    }

    private Run run(Outline source) {
        Sightings sightings = new Sightings(paths.getOrElse(HashMap.empty()), excused);
        try {
            return new Run(sightings, new Outliner(sightings, splitsTargets).whole(program, OutlineScope.of(source)));
        } catch (Outliner.TooMuchWork tooMuch) {
            if (!splitsTargets) {
                throw tooMuch;
            }
            splitsTargets = false;
            return run(source);
        }
    }

    private void add(Span place, List<Finding> found) {
        // A path with indexes comes in pieces, and all those behind a dead one are dead too.
        if (excused.contains(place)) {
            return;
        }
        found.forEach(finding -> findings.putIfAbsent(finding.diagnostic().span(), finding));
        if (found.exists(finding -> finding.severity() == Severity.ERROR)) {
            excused = excused.add(place);
        }
    }

    /** The translation of a query also tests graphs of its own making, so only tests on the source are judged. */
    private Option<Finding> judge(Sightings.LabelTest test, Sightings sightings) {
        if (test.isFound || !List.ofAll(Outline.closure(test.nodes)).exists(node -> node.type.isDefined())) {
            return Option.none();
        }
        Relation relation = test.compare.relation();
        boolean isEquality = relation == Relation.EQUAL || relation == Relation.NOT_EQUAL;
        Span place = test.compare.span();
        Diagnostic problem = isEquality
                ? SchemaAdvice.forSource(
                        Diagnostic.at(place, "no valid source has `" + test.constant + "` here"),
                        Option.some(test.constant),
                        test.nodes)
                : SchemaAdvice.forTest(
                        Diagnostic.at(place, "no valid source has a label here that passes this test"), test.nodes);
        // An automaton that is written by hand has a case for each of its labels in each state, needed or not.
        boolean isIdleCase = paths.isEmpty()
                && List.ofAll(sightings.tests.values())
                        .exists(other ->
                                other.isFound && other.rec == test.rec && other.constant.equals(test.constant));
        boolean isFatal = relation != Relation.NOT_EQUAL && !sightings.mayHold(test.wholeCondition) && !isIdleCase;
        return Option.some(new Finding(isFatal ? Severity.ERROR : Severity.WARNING, problem));
    }
}
