package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PlainDotPutTest extends Workspace {
    private static final String EDGES = "  a -> b\n  b -> c\n  c -> d\n  d -> a\n  b -> d\n";

    /** The format adds {@code in} and {@code out}, which in a cyclic view changes every node. */
    @Test
    void aNewEdgeNeedsOnlyItsEnds() throws IOException {
        write("all.uncal", "$db");
        write("g.dot", "digraph {\n" + EDGES + "}\n");
        uncal(0, "get all.uncal g.dot -o v.dot");
        String view = read("v.dot");
        List<String> nodes = Pattern.compile("(\"\\d+\") \\[label=\"node\"]")
                .matcher(view)
                .results()
                .map(found -> found.group(1))
                .toList();
        for (int tail = 0; tail < nodes.size(); tail++) {
            for (int head = 0; head < nodes.size(); head++) {
                String edge = "0 -> e [label=\"edge\"] e -> %s [label=tail] e -> %s [label=head] }"
                        .formatted(nodes.get(tail), nodes.get(head));
                write("v.dot", view.substring(0, view.lastIndexOf('}')) + edge);
                uncal(0, "put all.uncal g.dot v.dot");
                assertThat(out)
                        .isEqualTo("digraph {\n" + EDGES + "  " + "abcd".charAt(tail) + " -> " + "abcd".charAt(head)
                                + "\n}\n");
            }
        }
    }

    @Test
    void theDefaultsOfANewNodeAreReported() throws IOException {
        write("all.uncal", "$db");
        write("g.dot", "digraph { node [shape=box]; a; }");
        write("v.dot", "digraph { a [shape=box]; b; }");
        uncal(0, "put all.uncal g.dot v.dot");
        assertThat(out).isEqualTo("digraph { node [shape=box]; a; b; }");
        assertThat(err.lines().filter(line -> line.startsWith("also")))
                .containsExactly("also in the view: an extra shape: \"box\" at node[1]");
    }
}
