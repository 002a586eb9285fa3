package dev.uncal.lang.testing;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Edits of any graph. Most imitate what is there, so that any format takes some of them; the rest are arbitrary. */
public final class ArbitraryEdits {
    static final String TWO_LINES = "two\nlines";

    private static final int DEEPEST_COPY = 5;
    private static final List<Label> LABELS = List.of(
            Label.symbol("fresh"),
            Label.symbol(""),
            Label.symbol("a b"),
            Label.symbol("<<"),
            Label.symbol("1"),
            Label.text("new"),
            Label.text(""),
            Label.text("true"),
            Label.text(" it's \"<&>\" # // */ "),
            Label.text(TWO_LINES),
            Label.text("c:\\new\\"),
            Label.text("é 日本 😀"),
            Label.of(-7),
            Label.of(2.5e-20),
            Label.of(true),
            Label.NULL,
            Label.ELEMENT);

    private final Random random;
    private final Graph graph;
    private final List<Edit> edits = new ArrayList<>();
    private final Set<Integer> changed = new HashSet<>();
    private int nodes;

    private ArbitraryEdits(Random random, Graph graph) {
        this.random = random;
        this.graph = graph;
        nodes = graph.nodeCount();
    }

    /** No edge is changed twice. The graph must have an edge. */
    public static List<Edit> of(Random random, Graph graph) {
        ArbitraryEdits all = new ArbitraryEdits(random, graph);
        for (int count = random.nextBoolean() ? 1 : 2 + random.nextInt(3); count > 0; count--) {
            all.editAt(random.nextInt(graph.edgeCount()));
        }
        return all.edits;
    }

    private void editAt(int edge) {
        if (!changed.add(edge)) {
            return;
        }
        int source = graph.source(edge);
        int place = List.of(edge, Edit.Insert.FIRST, Edit.Insert.LAST).get(random.nextInt(3));
        switch (random.nextInt(10)) {
            case 0, 1 -> edits.add(new Edit.Rename(edge, anyLabel()));
            case 2 -> edits.add(new Edit.Rename(edge, varied(graph.label(edge))));
            case 3, 4 -> edits.add(new Edit.Delete(edge));
            case 5, 6 -> copy(edge, source, random.nextBoolean() ? graph.label(edge) : anyLabel(), place, 0);
            case 7 -> edits.add(new Edit.Insert(source, anyLabel(), random.nextInt(graph.nodeCount()), place));
            default -> {
                boolean stays = random.nextBoolean();
                edits.add(new Edit.Delete(edge));
                edits.add(new Edit.Insert(
                        stays ? source : graph.source(random.nextInt(graph.edgeCount())),
                        graph.label(edge),
                        graph.target(edge),
                        stays ? place : Edit.Insert.LAST));
            }
        }
    }

    /** Inserts a part of what lies below an edge, with other strings. */
    private void copy(int edge, int source, Label label, int place, int depth) {
        int copy = nodes++;
        edits.add(new Edit.Insert(source, label, copy, place));
        int original = graph.target(edge);
        for (int below = graph.firstEdge(original); below < graph.endEdge(original); below++) {
            if (depth < DEEPEST_COPY && (below == graph.firstEdge(original) || random.nextInt(3) == 0)) {
                copy(below, copy, varied(graph.label(below)), Edit.Insert.LAST, depth + 1);
            }
        }
    }

    private Label varied(Label label) {
        return label instanceof Label.Text text ? Label.text(text.value() + nodes) : label;
    }

    private Label anyLabel() {
        return random.nextInt(4) == 0
                ? graph.label(random.nextInt(graph.edgeCount()))
                : LABELS.get(random.nextInt(LABELS.size()));
    }
}
