package dev.uncal.api.internal.align;

import dev.uncal.formats.internal.table.TableFormat;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.graph.EpsilonFree;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * For a source whose values are all strings, reads a view's numbers and truth values as the text that was typed for them,
 * so that {@code 1.10} is {@code "1.10"}. Those stay that the program computes, which their key tells.
 */
final class ValuesAsText {
    private record Member(Label key, Label value) {}

    private final Set<Label> keysOfStrings = new HashSet<>();
    private final Set<Label> keysOfComputed = new HashSet<>();
    private final Set<Member> computed = new HashSet<>();

    /** Whether the source has numbers, and lacks only truth values. */
    private final boolean hasNumbers;

    /** @param model a view by the same program */
    static UnaryOperator<ViewFile> forSource(Format source, Graph model) {
        boolean isTable = source instanceof TableFormat;
        return isTable || source.holdsOnlyText() ? new ValuesAsText(model, isTable)::read : file -> file;
    }

    private ValuesAsText(Graph model, boolean hasNumbers) {
        this.hasNumbers = hasNumbers;
        Label[] keys = keysOf(model);
        for (int edge = 0; edge < model.edgeCount(); edge++) {
            Label key = keys[model.source(edge)];
            if (model.label(edge) instanceof Label.Text) {
                keysOfStrings.add(key);
            } else if (isUnquoted(model.label(edge))) {
                keysOfComputed.add(key);
                computed.add(new Member(key, model.label(edge)));
            }
        }
    }

    private ViewFile read(ViewFile file) {
        Graph graph = file.graph();
        Label[] keys = keysOf(graph);
        BitSet retyped = new BitSet();
        GraphBuilder builder = new GraphBuilder(graph);
        builder.addNodes(graph.nodeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Label label = graph.label(edge);
            if (isUnquoted(label) && isMeantAsText(keys[graph.source(edge)], label)) {
                retyped.set(edge);
                label = Label.text(file.textOf(edge).spelling().fold(label::toString, TypedText.Spelling::text));
            }
            builder.addEdge(graph.source(edge), label, graph.target(edge));
        }
        if (retyped.isEmpty()) {
            return file;
        }
        graph.inputs().forEach(builder::setInput);
        for (int node = 0; node < graph.nodeCount(); node++) {
            int marked = node;
            graph.outputs(node).forEach(marker -> builder.addOutput(marked, marker));
        }
        EpsilonFree plain = file.plain();
        return new ViewFile(
                file.stored(),
                file.view(),
                new EpsilonFree(builder.build(), plain.nodeOrigins(), plain.edgeOrigins()),
                retyped);
    }

    private boolean isMeantAsText(Label key, Label value) {
        if (keysOfStrings.contains(key)) {
            return !computed.contains(new Member(key, value));
        }
        return keysOfComputed.isEmpty() || (!keysOfComputed.contains(key) && !keysOfStrings.isEmpty());
    }

    private boolean isUnquoted(Label label) {
        return (!hasNumbers && Labels.isNumber(label)) || label instanceof Label.Bool;
    }

    /** The nearest key above each node, or ε. Nodes are numbered breadth-first. */
    private static Label[] keysOf(Graph graph) {
        Label[] keys = new Label[graph.nodeCount()];
        Arrays.fill(keys, Label.EPSILON);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Label label = graph.label(edge);
            keys[graph.target(edge)] = label == Label.ELEMENT ? keys[graph.source(edge)] : label;
        }
        return keys;
    }
}
