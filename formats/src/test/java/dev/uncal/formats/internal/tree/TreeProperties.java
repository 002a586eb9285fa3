package dev.uncal.formats.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.testing.TestGraphs;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TreeProperties {
    private static final List<Label> KEYS =
            List.of("a", "a", "a", "b", "b", "", "~/ %", "<<", "no").map(Label::symbol);
    private static final List<Label> DATA = List.of(Label.text("x"), Label.text("y: z"), Label.of(7), Label.of(true));
    private static final List<Label> VALUES = List.ofAll(Samples.LABELS)
            .filter(label -> !(label instanceof Label.Symbol))
            .removeAll(List.of(Label.ELEMENT, Label.EPSILON));

    @Property(tries = 1500, seed = "1")
    void aWrittenViewReadsBackAsItself(@ForAll Random random) {
        Graph view = writable(random);
        for (String format : List.of("json", "jsonl", "yaml")) {
            String text = Trees.write(format, view);
            Graph read = Trees.asView(format, text, view).graph();
            assertThat(Bisimulation.difference(view, read))
                    .as("%s%n%s", TestGraphs.show(view), text)
                    .isEmpty();
            assertThat(Trees.write(format, read)).isEqualTo(text);
        }
    }

    @Property(tries = 1500, seed = "2")
    void anyTextReadsBackAsKeyAndAsValue(@ForAll Random random) {
        String alphabet = "an01.e-+:#,[]{}'\"\\|>&*!?%@`~_  \n\n\t\r\u0085\u00a0\u2028\ufeff\0";
        String text = List.fill(random.nextInt(6), () -> alphabet.charAt(random.nextInt(alphabet.length())))
                .mkString();
        Graph graph = TestGraphs.chain(2, Label.symbol(text), Label.text(text));
        for (String format : List.of("json", "yaml")) {
            String written = Trees.write(format, graph);
            assertThat(Bisimulation.difference(
                            graph, Samples.read(format, written).graph()))
                    .as(written)
                    .isEmpty();
        }
    }

    /** Nodes of every shape, with sharing and cycles. */
    private static Graph writable(Random random) {
        GraphBuilder builder = new GraphBuilder();
        int nodes = 1 + random.nextInt(8);
        builder.setInput(Marker.DEFAULT, builder.addNodes(nodes));
        for (int node = 0; node < nodes; node++) {
            List<Label> labels =
                    List.of(KEYS, KEYS, List.of(Label.ELEMENT), DATA, VALUES).get(random.nextInt(5));
            for (int left = random.nextInt(4); left > 0; left--) {
                int ahead = random.nextInt(5) == 0 ? random.nextInt(nodes) : node + 1 + random.nextInt(3);
                int target = labels.equals(VALUES) || ahead >= nodes ? builder.addNode() : ahead;
                builder.addEdge(node, labels.get(random.nextInt(labels.size())), target);
            }
        }
        return builder.build();
    }
}
