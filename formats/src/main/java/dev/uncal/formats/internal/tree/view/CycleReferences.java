package dev.uncal.formats.internal.tree.view;

import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.formats.internal.tree.unfold.Pointers;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** Finds what the {@code $ref}s that stand for a view's cycles point to. */
final class CycleReferences {
    private static final String KEY = "$ref";

    private final Source source;
    private final GroupedGraph file;
    private final Graph graph;
    private final int keyId;
    private final Int2IntMap targetsByPointer = new Int2IntOpenHashMap();
    private final Int2ObjectMap<Int2IntMap> membersByLabel = new Int2ObjectOpenHashMap<>();

    CycleReferences(Source source, GroupedGraph file) {
        this.source = source;
        this.file = file;
        this.graph = file.graph();
        this.keyId = graph.idOf(Label.symbol(KEY));
    }

    /** The node itself, unless it is a pointer into the file, and one that the model does not have as data here. */
    int resolve(int node, DataGuide guide) {
        int edge = graph.firstEdge(node);
        if (file.degree(node) != 1 || graph.labelId(edge) != keyId || !file.isScalar(graph.target(edge))) {
            return node;
        }
        int value = graph.firstEdge(graph.target(edge));
        if (!(graph.label(value) instanceof Label.Text pointer)
                || !Pointers.isLocal(pointer.value())
                || guide.member(KEY).exists(DataGuide::hasScalar)) {
            return node;
        }
        return targetsByPointer.computeIfAbsent(graph.labelId(value), id -> follow(pointer.value(), value));
    }

    private int follow(String pointer, int edge) {
        int node = file.root();
        for (String step : Pointers.steps(pointer)) {
            node = child(node, step);
            if (node == GroupedGraph.NONE) {
                throw UncalException.badInput(
                        Diagnostic.at(
                                        source.placeOf(file.originalEdge(edge)),
                                        "this $ref leads nowhere: there is no " + step + " on its way")
                                .withHint(
                                        "point it to where its target is now; in a YAML or DOT view, references follow their targets"));
            }
        }
        return node;
    }

    private int child(int node, String step) {
        if (file.degree(node) > 0 && file.isElement(graph.firstEdge(node))) {
            boolean exists = step.matches("0|[1-9][0-9]{0,8}") && Integer.parseInt(step) < file.degree(node);
            return exists ? graph.target(graph.firstEdge(node) + Integer.parseInt(step)) : GroupedGraph.NONE;
        }
        return membersByLabel
                .computeIfAbsent(node, this::members)
                .getOrDefault(graph.idOf(Label.symbol(step)), GroupedGraph.NONE);
    }

    private Int2IntMap members(int node) {
        Int2IntMap targets = new Int2IntOpenHashMap(file.degree(node));
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            targets.put(graph.labelId(edge), graph.target(edge));
        }
        return targets;
    }
}
