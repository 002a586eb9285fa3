package dev.uncal.matching;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.matching.Constraint.Link;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cases that matchers are known to get wrong. */
class PitfallsTest {
    private static final Pattern EDGE = Pattern.named("edge", "A", "B").body(b -> b.relation("A", "Node.e", "B"));
    private static final Pattern REACH = Pattern.named("reach", "A", "B")
            .shareable()
            .body(b -> b.relation("A", "Node.e", "B"))
            .body(b -> b.relation("A", "Node.e", "C").recurse("C", "B"));

    @Test
    void aTypeAndItsSubtypeDoNotShareAnInstance() {
        Sketch model = new Sketch("a");
        Element special = model.space.addEntity(model.space.root(), "Special");
        model.space.addSupertype(special, model.node);
        model.space.addEntity(model.space.root(), "s", special);
        Pattern pair =
                Pattern.named("pair", "A", "B").body(b -> b.entity("A", "Node").entity("B", "Special"));

        assertThat(model.matches(pair)).containsExactly("as");
        assertThat(model.matches(pair.shareable())).containsExactly("as", "ss");
    }

    @Test
    void aClosureRelatesANodeToItselfJustOnACycle() {
        assertThat(new Sketch("a>b b>c").matches(REACH)).containsExactly("ab", "ac", "bc");
        assertThat(new Sketch("a>b b>a b>c").matches(REACH)).containsExactly("aa", "ab", "ac", "ba", "bb", "bc");
    }

    @Test
    void recursionEndsOnALongCycleWithoutFollowingItOnTheStack() {
        int size = 20_000;
        Sketch ring = new Sketch(IntStream.range(0, size)
                .mapToObj(i -> "n" + i + ">n" + (i + 1) % size)
                .collect(joining(" ")));
        Pattern leftward = Pattern.named("reach", "A", "B")
                .shareable()
                .body(b -> b.relation("A", "Node.e", "B"))
                .body(b -> b.recurse("A", "C").relation("C", "Node.e", "B"));

        assertThat(ring.space
                        .matcher()
                        .matches(leftward, Map.of("A", ring.get("n0")))
                        .count())
                .isEqualTo(size);
        assertThat(ring.space
                        .matcher()
                        .matches(REACH, Map.of("A", ring.get("n1"), "B", ring.get("n0")))
                        .count())
                .isOne();
    }

    @Test
    void patternsMayRecurseThroughEachOther() {
        Pattern[] odd = new Pattern[1];
        Pattern even = Pattern.named("even", "A", "B")
                .shareable()
                .body(b -> b.relation("A", "Node.e", "C")
                        .add(new Constraint.Find(
                                () -> odd[0],
                                io.vavr.collection.List.of("C", "B").map(Term.Variable::new))));
        odd[0] = Pattern.named("odd", "A", "B")
                .shareable()
                .body(b -> b.relation("A", "Node.e", "B"))
                .body(b -> b.relation("A", "Node.e", "C").find(even, "C", "B"));

        assertThat(new Sketch("a>b b>a b>c").matches(even)).containsExactly("aa", "ac", "bb");
    }

    @Test
    void aPatternThatNegatesItselfIsRefused() {
        Pattern[] liar = new Pattern[1];
        Pattern helper = Pattern.named("helper", "A")
                .body(b ->
                        b.add(new Constraint.Find(() -> liar[0], io.vavr.collection.List.of(new Term.Variable("A")))));
        liar[0] = Pattern.named("liar", "A").body(b -> b.entity("A").not(helper, "A"));

        assertThatThrownBy(() -> new Sketch("a").matches(liar[0]))
                .hasMessageContaining("the pattern liar negates itself, by way of helper");
    }

    @Test
    void aParameterThatNothingBindsMustBeGiven() {
        Sketch model = new Sketch("a>b");
        Pattern sink = Pattern.named("sink", "A").body(b -> b.not(EDGE, "A", "Any"));

        assertThatThrownBy(() -> model.matches(sink))
                .hasMessageContaining("nothing binds the parameter A of the pattern sink");
        assertThat(model.space.matcher().matches(sink, Map.of("A", model.get("a"))))
                .isEmpty();
        assertThat(model.space.matcher().matches(sink, Map.of("A", model.get("b"))))
                .hasSize(1);
    }

    @Test
    void aRecursiveCallWaitsForTheArgumentsThatItNeeds() {
        Sketch model = new Sketch(IntStream.range(0, 3000).mapToObj(i -> "a>b").collect(joining(" ")));
        Pattern star = Pattern.named("star", "A", "B")
                .shareable()
                .body(b -> b.link(Link.SAME, "A", "B"))
                .body(b -> b.relation("A", "Node.e", "C").recurse("C", "B"));

        assertThat(model.space.matcher().matches(star, Map.of("A", model.get("a"))))
                .hasSize(2);
    }

    @Test
    void noIndexLeadsToADeletedElement() {
        Sketch model =
                new Sketch(IntStream.range(0, 20).mapToObj(i -> "hub>n" + i).collect(joining(" ")));
        Element doomed = model.get("n0");
        Pattern scoped = Pattern.named("scoped", "A").body(b -> b.scope("A", "_"));
        Pattern any = Pattern.named("any", "A").body(b -> b.entity("A"));
        model.space.addScopes("S");
        model.space.moveToScope(doomed, "S");
        model.space.move(model.get("n1"), doomed);
        assertThat(model.space.matcher().matches(EDGE, Map.of("A", model.get("hub"))))
                .hasSize(20);

        model.space.delete(doomed);

        assertThat(model.space.matcher().matches(EDGE, Map.of("A", model.get("hub"))))
                .hasSize(18);
        assertThat(model.space.matcher().matches(any, Map.of("A", doomed))).isEmpty();
        assertThat(model.matches(any)).hasSize(20);
        assertThat(model.space.find("n0")).isEmpty();
        assertThatThrownBy(() -> model.space.moveToScope(doomed, "S")).hasMessageContaining("has been deleted");
        assertThatThrownBy(() -> model.space.moveToScope(model.space.root(), "S"))
                .hasMessageContaining("the root");
        assertThat(model.matches(scoped)).isEmpty();
    }

    @Test
    void aSelfLoopNeedsOneVariableOrAShareablePattern() {
        Sketch model = new Sketch("a>a a>b");

        assertThat(model.matches(EDGE)).containsExactly("ab");
        assertThat(model.matches(EDGE.shareable())).containsExactly("aa", "ab");
        assertThat(model.matches(Pattern.named("loop", "A").body(b -> b.relation("A", "Node.e", "A"))))
                .containsExactly("a");
    }

    @Test
    void twoEdgeVariablesNeedTwoEdges() {
        Sketch model = new Sketch("a>b a>b b>c");
        Pattern twice = Pattern.named("twice", "A", "B")
                .body(b -> b.relation("A", "Node.e", "B").relation("A", "Node.e", "B"));

        assertThat(model.matches(twice)).containsExactly("ab");
        assertThat(model.matches(twice.shareable())).containsExactly("ab", "bc");
    }

    @Test
    void anEquationInACalledPatternLiftsInjectivity() {
        Pattern same = Pattern.named("same", "A", "B").body(b -> b.link(Link.SAME, "A", "B"));
        Pattern loop = Pattern.named("loop", "A", "B")
                .body(b -> b.relation("A", "Node.e", "B").find(same, "A", "B"));

        assertThat(new Sketch("a>a a>b").matches(loop)).containsExactly("aa");
    }

    @Test
    void aNegationMayHoldOnlyACheck() {
        Sketch model = new Sketch("a b");
        model.space.setValue(model.get("a"), "x");
        Pattern marked = Pattern.named("marked", "A").body(b -> b.value("A", "x"));

        assertThat(model.matches(
                        Pattern.named("plain", "A").body(b -> b.not(marked, "A").entity("A", "Node"))))
                .containsExactly("b");
    }

    @Test
    void edgesInNestedNegationsNeedNoLinesForTheirEnds() {
        Pattern toSink = Pattern.named("toSink", "A")
                .body(b -> b.relation("A", "Node.e", "B").not(EDGE, "B", "C"));
        Pattern safe =
                Pattern.named("safe", "A").body(b -> b.entity("A", "Node").not(toSink, "A"));

        assertThat(new Sketch("a>b b>c a>d d>a").matches(safe)).containsExactly("a", "c", "d");
    }

    @Test
    void aSearchNoticesAChangeUnderIt() {
        Sketch model = new Sketch("a>b b>c");

        assertThatThrownBy(
                        () -> model.space.matcher().matches(EDGE).forEach(match -> model.space.delete(match.get("A"))))
                .isInstanceOf(java.util.ConcurrentModificationException.class);
    }
}
