package dev.uncal.matching;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.uncal.matching.Constraint.Link;
import dev.uncal.matching.internal.plan.Planner;
import dev.uncal.matching.internal.plan.SearchPlan;
import dev.uncal.matching.internal.plan.Step;
import dev.uncal.matching.internal.plan.StepOrdering;
import dev.uncal.matching.internal.search.SearchEngine;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples of Jukšs et al., "Scope in model transformations", and of Horváth et al., "Generic search plans". */
class WorkedPlansTest {
    private static final String WITH_Z_GIVEN = """
            inj^BB(Z, X); in^FB(NT, MM); inst^BB(X, NT); inst^BB(Z, NT); trg^FB(ET, NT); src^BB(ET, NT); \
            nac nac1^BBB(X, Z, ET); attr^BB(ET, NT); trg^FB(R2, Z); inst^BB(R2, ET); src^BF(R2, Y); inst^BB(Y, NT); \
            inj^BB(Y, Z); inj^BB(X, Y); trg^FB(R1, Y); src^BB(R1, X); inst^BB(R1, ET); inj^BB(R1, R2)""";
    private static final String WITH_Z_FREE = """
            in^FB(NT, MM); inst^BB(X, NT); trg^FB(ET, NT); src^BB(ET, NT); attr^BB(ET, NT); src^FB(R1, X); \
            inst^BB(R1, ET); trg^BF(R1, Y); inst^BB(Y, NT); inj^BB(X, Y); src^FB(R2, Y); inst^BB(R2, ET); \
            inj^BB(R1, R2); trg^BF(R2, Z); inst^BB(Z, NT); inj^BB(Y, Z); inj^BB(Z, X); nac nac1^BBB(X, Z, ET)""";

    private static final Pattern DIRECT = Pattern.named("nac1", "X", "Z", "ET")
            .body(b -> b.anyRelation("R3", "X", "Z").link(Link.INSTANCE_OF, "R3", "ET"));
    private static final Pattern TRANSITIVE = Pattern.named("transitiveC", "X", "Z", "MM")
            .shareable()
            .body(b -> {
                b.link(Link.IN, "NT", "MM").link(Link.SOURCE, "ET", "NT").link(Link.TARGET, "ET", "NT");
                b.link(Link.SOURCE, "R1", "X").link(Link.TARGET, "R1", "Y").link(Link.INSTANCE_OF, "R1", "ET");
                b.link(Link.SOURCE, "R2", "Y").link(Link.TARGET, "R2", "Z").link(Link.INSTANCE_OF, "R2", "ET");
                List.of("X", "Y", "Z").forEach(variable -> b.link(Link.INSTANCE_OF, variable, "NT"));
                b.link(Link.DIFFERENT, "Z", "X").link(Link.DIFFERENT, "Y", "Z");
                b.link(Link.DIFFERENT, "X", "Y").link(Link.DIFFERENT, "R1", "R2");
                b.check(match -> !match.get("ET").name().equals(match.get("NT").name()), "ET", "NT");
                b.not(DIRECT, "X", "Z", "ET");
            });

    @Test
    void startingAtTheLoneEdgeCostsThreeAgainstNearlyFive() {
        ModelSpace space = new ModelSpace();
        Element x = space.addEntity(space.root(), "X");
        Element y = space.addEntity(space.root(), "Y");
        Element z = space.addRelation("Z", x, y);
        space.addRelation(space.addEntity(space.root(), x), z, space.addEntity(space.root(), y));
        List.of(x, x, y).forEach(type -> space.addEntity(space.root(), type));
        Pattern pattern = Pattern.named("p", "A", "B")
                .body(b -> b.entity("A", "X").entity("B", "Y").relation("E", "A", "X.Z", "B"));

        SearchPlan fromNodes = following(
                        space, "inst^FB(A, X); src^FB(E, A); trg^BF(E, B); inst^BB(B, Y); inj^BB(A, B)")
                .plan(pattern, new BitSet());
        List<Step> steps = fromNodes.branches().get(0).steps();
        assertThat(steps).extracting(Step::work).containsExactly(3.0, 1 / 3.0, 1.0, 0.0, 0.0);
        assertThat(fromNodes.cost()).isCloseTo(5, within(1e-9));
        // The paper rounds a third to 0.3.
        assertThat(Step.cost(steps.stream().map(WorkedPlansTest::rounded).toList()))
                .isCloseTo(4.8, within(1e-9));

        assertThat(space.matcher().cost(pattern)).isEqualTo(3);
        assertThat(texts(new SearchEngine(space.host()).plan(pattern, new BitSet())))
                .startsWith("inst^FB(E, X.Z)");
    }

    @Test
    void aScopeLowersTheCostFromTwelveToFive() {
        Sketch ring = new Sketch("a>b b>c c>d d>a");
        ring.space.addScopes("Pine");
        ring.space.moveToScope(ring.get("a"), "Pine");
        Consumer<Body> edge = b -> b.entity("A", "Node").entity("B", "Node").relation("A", "Node.e", "B");
        Pattern scoped = Pattern.named("p", "A", "B").body(edge.andThen(b -> b.scope("A", "Pine")));

        assertThat(ring.space.matcher().cost(Pattern.named("p", "A", "B").body(edge)))
                .isEqualTo(12);
        assertThat(ring.space.matcher().cost(scoped)).isEqualTo(5);
        assertThat(ring.matches(scoped)).containsExactly("ab");
    }

    @Test
    void bothPlansForTransitiveCAreValid() {
        Sketch model = packages("java>lang lang>jar java>util lang>util");
        int[] match = Stream.of("java", "jar", "UMLMeta")
                .mapToInt(name -> model.get(name).id())
                .toArray();

        assertThat(following(model.space, WITH_Z_GIVEN).all(TRANSITIVE, match)).containsExactly(match);
        assertThat(following(model.space, WITH_Z_FREE).all(TRANSITIVE, new int[] {match[0], Host.NONE, match[2]}))
                .containsExactly(match);
    }

    @Test
    void theNegationOfTransitiveCComesEarlyOrLateAsTheGivenParametersAllow() {
        Sketch model = packages(IntStream.range(0, 5000)
                .mapToObj(i -> "p" + i / 10 + ">p" + i % 499)
                .collect(joining(" ")));
        SearchEngine engine = new SearchEngine(model.space.host());
        List<String> withZ = texts(engine.plan(TRANSITIVE, BitSet.valueOf(new long[] {0b111})));
        List<String> withoutZ = texts(engine.plan(TRANSITIVE, BitSet.valueOf(new long[] {0b101})));

        assertThat(withZ.subList(withZ.indexOf("nac nac1^BBB(X, Z, ET)"), withZ.size()))
                .anyMatch(step -> step.matches(".*\\^FB\\(R[12].*"));
        assertThat(withoutZ.subList(withoutZ.indexOf("nac nac1^BBB(X, Z, ET)"), withoutZ.size()))
                .noneMatch(step -> step.matches(".*\\^B?FB?\\(.*"));
    }

    @Test
    void aPlanIsKeptUntilTheStatisticsDrift() {
        Sketch model = new Sketch("a>b");
        model.space.addScopes("S");
        IntStream.range(0, 50).forEach(i -> model.space.moveToScope(model.get("n" + i), "S"));
        Pattern pattern = Pattern.named("p", "A").body(b -> b.scope("A", "S").relation("E", "A", "Node.e", "B"));
        SearchEngine engine = new SearchEngine(model.space.host());
        SearchPlan first = engine.plan(pattern, new BitSet());
        assertThat(texts(first)).startsWith("inst^FB(E, Node.e)");

        model.space.addRelation(model.get("n0"), model.edge, model.get("b"));
        assertThat(engine.plan(pattern, new BitSet())).isSameAs(first);

        IntStream.range(0, 1000).forEach(i -> model.space.addRelation(model.get("m" + i), model.edge, model.get("b")));
        assertThat(texts(engine.plan(pattern, new BitSet()))).startsWith("scope^F(A, S)");
    }

    @Test
    void aPlanFollowsTheNamesAndTheScopeForest() {
        Sketch model = new Sketch("a b");
        model.space.addScopes("Outer");
        Pattern inside = Pattern.named("p", "A").body(b -> b.entity("A", "Node").scope("A", "Outer > ..."));
        assertThat(model.matches(inside)).isEmpty();

        model.space.addScopes("Outer > Inner");
        model.space.moveToScope(model.get("a"), "Inner");
        assertThat(model.matches(inside)).containsExactly("a");

        model.space.delete(model.node);
        assertThatThrownBy(() -> model.matches(inside)).hasMessageContaining("there is no element Node");
        model.space.addType(model.get("a"), model.space.addEntity(model.space.root(), "Node"));
        assertThat(model.matches(inside)).containsExactly("a");
    }

    private static Sketch packages(String edges) {
        Sketch model = new Sketch(edges);
        model.space.move(model.node, model.space.addEntity(model.space.root(), "UMLMeta"));
        return model;
    }

    /** Plans the first pattern as the script says, and those that it uses in any way. */
    private static SearchEngine following(ModelSpace space, String script) {
        Iterator<String> rest = List.of(script.split("; ", -1)).iterator();
        StepOrdering scripted = Planner.picking(steps -> {
            String wanted = rest.next();
            assertThat(steps).extracting(Step::text).contains(wanted);
            return steps.stream()
                    .filter(step -> step.text().equals(wanted))
                    .findFirst()
                    .orElseThrow();
        });
        return new SearchEngine(
                space.host(),
                (graph, offers) ->
                        (graph.pattern().equals(DIRECT) ? StepOrdering.CHEAPEST : scripted).order(graph, offers));
    }

    private static Step rounded(Step step) {
        return new Step(
                step.text(),
                step.covers(),
                step.binds(),
                Math.round(10 * step.work()) / 10.0,
                Math.round(10 * step.branching()) / 10.0,
                step.action());
    }

    private static List<String> texts(SearchPlan plan) {
        return plan.branches().get(0).steps().stream().map(Step::text).toList();
    }
}
