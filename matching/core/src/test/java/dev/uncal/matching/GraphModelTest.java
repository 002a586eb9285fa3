package dev.uncal.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphModelTest {
    private static final Pattern NEXT = Pattern.named("next", "A", "B").body(b -> b.relation("A", "next", "B"));

    private final Map<String, Integer> nodes = new HashMap<>();

    /** Each edge is "source label target"; the root is r, ! is ε, and a label that starts with ' is a string. */
    private GraphModel model(String edges) {
        GraphBuilder builder = new GraphBuilder();
        Function<String, Integer> node = name -> nodes.computeIfAbsent(name, unseen -> builder.addNode());
        for (String edge : edges.split(", ", -1)) {
            String[] parts = edge.split(" ", -1);
            builder.addEdge(node.apply(parts[0]), label(parts[1]), node.apply(parts[2]));
        }
        builder.setInput(Marker.DEFAULT, node.apply("r"));
        return GraphModel.of(builder.build());
    }

    private static Label label(String text) {
        return switch (text) {
            case "!" -> Label.EPSILON;
            case "[]" -> Label.ELEMENT;
            case "7" -> Label.of(7);
            default -> text.startsWith("'") ? Label.text(text.substring(1)) : Label.symbol(text);
        };
    }

    /** Each match as the names of its nodes, in the order of the elements' numbers. */
    private List<String> matches(GraphModel model, Pattern pattern) {
        Map<Integer, String> names = new HashMap<>();
        nodes.forEach((name, node) -> names.put(node, name));
        return model.matcher()
                .matches(pattern)
                .sorted(Comparator.comparingInt(match -> match.raw(0)))
                .map(match -> match.variables()
                        .map(variable -> names.get(model.nodeOf(match.get(variable))))
                        .mkString())
                .toList();
    }

    private static Pattern typed(String label) {
        return Pattern.named("typed", "X").body(b -> b.entity("X", label));
    }

    private static Pattern scoped(String path) {
        return Pattern.named("scoped", "X").body(b -> b.scope("X", path));
    }

    @Test
    void aLabelIsTheTypeOfItsEdgesAndTheirTargets() {
        GraphModel model = model("r [] a, r [] b, a next b, r next b, lost next a");
        assertThat(matches(model, typed("[]"))).containsExactly("a", "b");
        assertThat(matches(model, typed("next"))).containsExactly("b");
        assertThat(matches(model, typed("unknown"))).isEmpty();
        assertThat(matches(model, NEXT)).containsExactly("rb", "ab");
    }

    @Test
    void nodesComeInTheOrderOfTheTextWhateverTheirNumbers() {
        GraphModel model = model("z x c, r k y, y k w, w x a, r x b, r k z, a back c");
        assertThat(matches(model, typed("x"))).containsExactly("a", "b", "c");
    }

    @Test
    void epsilonEdgesAreSeenThroughAndAnAliasIsItsTarget() {
        GraphModel model =
                model("r next u, r other v, u ! a, v ! w, w ! a, a ! m, a ! n, m ! a, n next b, r k p, p ! p");
        assertThat(matches(model, typed("other"))).containsExactly("a");
        assertThat(matches(model, NEXT)).containsExactly("ra", "ab");
    }

    @Test
    void aValueKeepsItsType() {
        GraphModel model = model("r v a, a 7 e, r v b, b '7 e, r v c, c red e, r v d, d 7 e, d red e");
        assertThat(model.matcher()
                        .matches(typed("v"))
                        .map(match -> match.get(0).host().value(match.raw(0))))
                .containsExactly(Label.of(7), Label.text("7"), Label.text("red"), Label.NULL);
    }

    @Test
    void containmentFollowsTheShortestPaths() {
        GraphModel model = model("r k a, a k b, b k c, r k c");
        Pattern in = Pattern.named("in", "X", "Y").body(b -> b.entity("X").link(Constraint.Link.IN, "X", "Y"));
        assertThat(matches(model, in)).containsExactly("ar", "ba", "cr");
    }

    @Test
    void scopesComeFromTheRootsMember() {
        GraphModel model = model("r k a, r k b, r k c, r scopes s, s Region t, t member a, t member b, t Fire f,"
                + " f member l, l [] b, l [] c, s Wet w, w member b, s Dry d, d member none");
        assertThat(matches(model, scoped("Region"))).containsExactly("a");
        assertThat(matches(model, scoped("Region > Fire"))).containsExactly("b", "c");
        assertThat(matches(model, scoped("Wet"))).containsExactly("b");
        assertThat(matches(model, scoped("Dry"))).isEmpty();
    }

    @Test
    void clustersAreScopesAndOtherSubgraphsAreNot() {
        GraphModel model = model("r node a, r node b, r subgraph s, s name n, n 'cluster_Fire e, s node a,"
                + " s subgraph t, t name m, m 'rank e, t node b");
        assertThat(matches(model, scoped("Fire"))).containsExactly("a", "b");
        assertThat(matches(model, scoped("rank"))).isEmpty();
    }

    @Test
    void twoScopesOfOneTreeFailOnlyThePatternsThatUseScopes() {
        GraphModel model = model("r k a, r scopes s, s Region t, t Fire f, t Ash g, f member a, g member a");
        assertThat(matches(model, typed("k"))).containsExactly("a");
        assertThatThrownBy(() -> matches(model, scoped("Fire")))
                .hasMessageContaining("k would be in both Fire and Ash");
    }

    @Test
    void aLongChainNeedsNoStack() {
        String chain = IntStream.range(0, 50_000)
                .mapToObj(i -> "n" + i + (i % 2 == 0 ? " next n" : " ! n") + (i + 1))
                .collect(Collectors.joining(", "));
        assertThat(model("r k n0, " + chain).matcher().count(NEXT)).isEqualTo(25_000);
    }
}
