package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.formats.internal.graph.Reachability;
import dev.uncal.formats.internal.graph.Writable;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Marker;
import io.vavr.Tuple2;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes the reachable part of a graph flat, one statement a line, with the nodes' numbers as their names. */
final class DotWriter {
    private static final int CHUNK = 1 << 14;

    private DotWriter() {}

    static void write(Graph graph, Presentation presentation, Appendable out) throws IOException {
        BitSet reachable = Reachability.fromRoots(graph);
        Writable.require(graph, reachable, "DOT", NodeMarkers::canSpell);
        Int2ObjectMap<SortedSet<Marker>> roots = new Int2ObjectOpenHashMap<>();
        for (Tuple2<Marker, Integer> root : graph.inputs()) {
            int node = root._2();
            roots.put(node, roots.getOrDefault(node, TreeSet.empty()).add(root._1()));
        }
        StringBuilder chunk = new StringBuilder("digraph \"g\" {\n");
        String unmarked = NodeMarkers.NONE.spell();
        for (int node = reachable.nextSetBit(0); node >= 0; node = reachable.nextSetBit(node + 1)) {
            chunk.append("  \"").append(node);
            if (roots.containsKey(node) || !graph.outputs(node).isEmpty()) {
                finish(
                        chunk,
                        new NodeMarkers(roots.getOrDefault(node, TreeSet.empty()), graph.outputs(node)).spell(),
                        out);
            } else {
                finish(chunk, unmarked, out);
            }
        }
        IntFunction<TypedText> numbers = Numerals.shownIn(graph, presentation);
        @Nullable String[] spellings = new String[graph.labelCount()];
        for (int node = reachable.nextSetBit(0); node >= 0; node = reachable.nextSetBit(node + 1)) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                String label = spellings[graph.labelId(edge)];
                if (label == null) {
                    label = DotLabels.spell(graph.label(edge), false);
                    spellings[graph.labelId(edge)] = label;
                }
                chunk.append("  \"").append(node).append("\" -> \"").append(graph.target(edge));
                TypedText typed = numbers.apply(edge);
                finish(
                        chunk,
                        typed.isNone()
                                ? label
                                : SpelledLabel.of(graph.label(edge), typed).spell(false),
                        out);
            }
        }
        out.append(chunk.append("}\n"));
    }

    private static void finish(StringBuilder chunk, String label, Appendable out) throws IOException {
        chunk.append("\" [label=").append(label).append("]\n");
        if (chunk.length() >= CHUNK) {
            out.append(chunk);
            chunk.setLength(0);
        }
    }
}
