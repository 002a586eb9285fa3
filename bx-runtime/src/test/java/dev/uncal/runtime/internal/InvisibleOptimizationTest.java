package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.OnDelete;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Which plan verifies a put, and that nothing else shows it. */
class InvisibleOptimizationTest {
    private static final PutPolicy OUTERMOST = new PutPolicy(Law.DEFAULT).withOnDelete(OnDelete.End.OUTERMOST);

    private static final String STAGES = """
            select {[]: {name: $n, age: $a}}
            where {p: {n: $n, a: $a}} in (select {p: {n: $n, a: $a}} where {[]: {name: $n, age: $a}} in $db)""";
    private static final String JOIN = """
            select {[]: {name: $n, team: {$t}, floor: $f}}
            where {p: {n: $n, t: {$t}}} in (select {p: {n: $n, t: $t}} where {[]: {name: $n, team: $t}} in $db),
                  {team: {id: {$u}, floor: $f}} in $db, $t = $u""";
    private static final String GROUPS = """
            select {$u: (select {[]: {name: $n}} where {[]: {name: $n, team: {$t}}} in $db, $t = $u)}
            where {g: {$u}} in (select {g: $i} where {team.id: $i} in $db)""";
    private static final String TWICE = """
            {one: (select {[]: {name: {$n}}} where {p: {$n}} in (select {p: $n} where {[].name: $n} in $db)),
             two: (select {[]: {name: {$n}}} where {[].name: {$n}} in $db)}""";
    private static final String COMPUTED = """
            select {[]: {name: $n, months: {$a * 12}}}
            where {p: {n: $n, a: {$a}}} in (select {p: {n: $n, a: $a}} where {[]: {name: $n, age: $a}} in $db)""";

    /** Rewriting tests the age before it looks for the team. */
    private static final String FILTERED = """
            select {[]: $row} where {p: $row} in (
              select {p: {name: $n, age: $a, team: $t}}
              where {[]: $p} in $db, {age: $a, name: $n, team: $t} in $p, {team: {id: "t0"}} in $db),
              {age: {$years}} in $row, $years != 1""";

    /** The outer query keeps no {@code note}, so rewriting removes the division. */
    private static final String UNUSED_DIVISION = """
            select {[]: {name: $n, age: $a}} where {p: {n: $n, a: $a}} in (
              select {p: {n: $n, a: {$a}}} U (if 10 / $a > 1 then {note} else {})
              where {[]: {name: $n, age: {$a}}} in $db)""";

    private static final List<String> PEOPLE = List.of(person("a", 1, 0), person("b", 2, 0), person("c", 3, 1));

    private static String person(String name, int age, int team) {
        return "[]: {name: \"%s\", age: %d, team: \"t%d\"}".formatted(name, age, team);
    }

    private static Graph source(List<String> people) {
        return Runs.graph(people.append("team: {id: \"t0\", floor: 7}, team: {id: \"t1\", floor: 8}")
                .mkString("{", ", ", "}"));
    }

    private static Engine engine(TypedProgram program, Level level) {
        return new Engine(program, level, DocumentLoader.NONE, Limits.DEFAULT);
    }

    /** What a user would do to the view in order to get the other source. */
    private static ViewChange change(TypedProgram program, Graph source, Graph other) {
        GraphDiff diff = GraphDiff.byStructure(
                Runs.get(program, Level.FULL, source).view(),
                Runs.get(program, Level.FULL, other).view(),
                Pairing.Mode.BY_VALUE,
                Order.ELEMENTS);
        return new ViewChange(diff.base(), diff.edits(), Order.ELEMENTS, edit -> Option.none(), Option.none());
    }

    private static Either<Rejection, Outcome> put(String query, Level level, List<String> wanted) {
        TypedProgram program = Runs.typedQuery(query);
        Engine engine = engine(program, level);
        Evaluation today = engine.getForPut(new UnstoredGraph(source(PEOPLE)), OUTERMOST, () -> false);
        return engine.put(today, change(program, source(PEOPLE), source(wanted)), OUTERMOST);
    }

    @Test
    void theOptimizedPlanAloneVerifiesWhatViewsSettle() {
        List<List<String>> edits = List.of(
                PEOPLE.tail(),
                PEOPLE.append(person("d", 4, 1)),
                PEOPLE.rotateLeft(1),
                PEOPLE.update(0, person("z", 1, 0)));
        for (String query : List.of(STAGES, COMPUTED)) {
            for (List<String> wanted : edits) {
                Outcome full = put(query, Level.FULL, wanted).get();
                Outcome none = put(query, Level.NONE, wanted).get();

                assertThat(none.runs().optimized()).isZero();
                assertThat(full.runs()).isEqualTo(new Reruns.Count(none.runs().asWritten(), 0));
                assertThat(full.after().edgesBuilt()).isLessThan(none.after().edgesBuilt());
            }
        }
        assertThat(put(JOIN, Level.FULL, edits.last()).get().runs()).isEqualTo(new Reruns.Count(1, 0));
    }

    @Test
    void anInsertionThatShowsAgainNeedsTheProgramAsWritten() {
        Engine engine = engine(Runs.typedQuery(TWICE), Level.FULL);
        Graph source = source(PEOPLE);
        Evaluation today = engine.get(new UnstoredGraph(source));
        int first = today.view().nodeCount();
        List<Edit> record = List.of(
                new Edit.Insert(
                        today.view().target(Runs.edge(today.view(), "one")), Label.ELEMENT, first, Edit.Insert.LAST),
                new Edit.Insert(first, Label.symbol("name"), first + 1, Edit.Insert.LAST),
                new Edit.Insert(first + 1, Label.text("d"), first + 2, Edit.Insert.LAST));

        Outcome outcome = engine.put(today, new ViewChange(today.view(), record), OUTERMOST)
                .get();

        assertThat(outcome.report().mkString()).contains("also in the view");
        assertThat(outcome.runs()).extracting(Reruns.Count::asWritten).isNotEqualTo(0);
    }

    @Test
    void todaysViewIsMadeByThePlanThatThePutNeeds() {
        UnstoredGraph source = new UnstoredGraph(source(PEOPLE));
        Engine stages = engine(Runs.typedQuery(STAGES), Level.FULL);
        Engine join = engine(Runs.typedQuery(JOIN), Level.FULL);
        Evaluation forDeletion = stages.getForPut(source, OUTERMOST, () -> false);
        Evaluation forJoin = join.getForPut(source, OUTERMOST, () -> true);

        assertThat(stages.asWritten(forDeletion)).isSameAs(forDeletion);
        assertThat(join.asWritten(forJoin)).isSameAs(forJoin);
        assertThat(stages.getForPut(source, OUTERMOST, () -> true).edgesBuilt()).isLessThan(forDeletion.edgesBuilt());
    }

    @Test
    void aSourceOnWhichOnlyTheProgramAsWrittenFailsIsRefusedAtEveryLevel() {
        TypedProgram program = Runs.typedQuery(UNUSED_DIVISION);
        Graph source = source(PEOPLE);
        Graph view = Runs.get(program, source).view();
        ViewChange zero =
                new ViewChange(view, List.of(new Edit.Rename(Runs.edge(view, "[] age 1"), TestGraphs.label("0"))));

        assertThat(Runs.get(program, Level.FULL, source(List.of(person("a", 0, 0))))
                        .view()
                        .edgeCount())
                .isPositive();
        assertThat(sameAtEveryLevel(program, source, zero, OUTERMOST)).contains("division by zero");
    }

    @Test
    void mixedEditsHaveTheSameOutcomeReportAndRefusalAtEveryLevel() {
        Random random = new Random(1);
        List<TypedProgram> programs =
                List.of(STAGES, JOIN, GROUPS, TWICE, COMPUTED, FILTERED).map(Runs::typedQuery);
        List<String> outcomes = List.range(0, 240).map(trial -> {
            TypedProgram program = programs.get(trial % programs.size());
            List<String> people = List.range(0, 4).map(n -> person("p" + n, random.nextInt(3), random.nextInt(2)));
            List<String> wanted =
                    List.range(0, 1 + random.nextInt(2)).foldLeft(people, (known, n) -> edit(known, random));
            ViewChange change = change(program, source(people), source(wanted));
            PutPolicy policy = (random.nextBoolean() ? OUTERMOST : new PutPolicy(Law.DEFAULT))
                    .withLaw(Law.values()[random.nextInt(Law.values().length)]);
            return sameAtEveryLevel(
                    program,
                    source(people),
                    // Half an edit is often refused, or has side effects.
                    random.nextInt(4) == 0
                                    && change.edits().nonEmpty()
                                    && !(change.edits().head() instanceof Edit.Insert)
                            ? change.withEdits(change.edits().take(1), edit -> edit)
                            : change,
                    policy);
        });

        for (String kind : List.of("renamed", "deleted", "inserted", "moved", "also in the view", "cannot")) {
            assertThat(outcomes.count(outcome -> outcome.contains(kind)))
                    .as(kind)
                    .isPositive();
        }
    }

    /** A deletion, an insertion, a move, or other values, which may mean another team. */
    private static List<String> edit(List<String> people, Random random) {
        int index = random.nextInt(people.size());
        return switch (random.nextInt(4)) {
            case 0 -> people.removeAt(index);
            case 1 -> people.insert(index, person("new" + random.nextInt(9), random.nextInt(3), random.nextInt(2)));
            case 2 -> people.removeAt(index).insert(random.nextInt(people.size()), people.get(index));
            default -> people.update(index, person("p" + index, random.nextInt(3), random.nextInt(2)));
        };
    }

    /** Also whichever plan made today's view. */
    static String sameAtEveryLevel(TypedProgram program, Graph graph, ViewChange change, PutPolicy policy) {
        UnstoredGraph source = new UnstoredGraph(graph);
        List<String> outcomes = List.of(Level.values())
                .map(level -> engine(program, level))
                .flatMap(engine -> List.of(engine.get(source), engine.getForPut(source, policy, () -> false))
                        .map(today -> told(engine, today, change, policy)));
        assertThat(outcomes).as(() -> change.edits() + " under " + policy).containsOnly(outcomes.head());
        return outcomes.head();
    }

    private static String told(Engine engine, Evaluation today, ViewChange change, PutPolicy policy) {
        try {
            return engine.put(today, change, policy)
                    .fold(
                            Rejection::toString,
                            done -> List.of(done.edits(), done.report(), done.warnings())
                                    .toString());
        } catch (UncalException failure) {
            return failure.diagnostic().toString();
        }
    }
}
