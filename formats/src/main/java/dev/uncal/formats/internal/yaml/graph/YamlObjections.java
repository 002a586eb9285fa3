package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Iterator;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells why a document cannot hold a draft. It looks only at the edited nodes, and at the heirs that depend on them. */
public final class YamlObjections {
    /** A key without {@code ?} before it may be no longer. */
    private static final int LONGEST_KEY = 1000;

    private final YamlGraph content;
    private final Graph graph;
    private final Merges merges;
    private final Map<Integer, Map<Label, Integer>> edgesByKey = new ConcurrentHashMap<>();

    public YamlObjections(YamlGraph content, Merges merges) {
        this.content = content;
        this.graph = content.graph();
        this.merges = merges;
    }

    public Option<Diagnostic> to(YamlDraft draft) {
        IntSet changed = new IntOpenHashSet();
        IntSet heirs = new IntLinkedOpenHashSet();
        for (int node : draft.editedNodes()) {
            Option<Diagnostic> objection = toNode(draft, node);
            if (objection.isDefined()) {
                return objection;
            }
            if (!merges.isEmpty()) {
                merges.spread(node, changed, heirs::add);
            }
        }
        return Iterator.ofAll(heirs).flatMap(heir -> toHeir(draft, heir)).headOption();
    }

    private Option<Diagnostic> toNode(YamlDraft draft, int node) {
        Label any = draft.anyLabel(node);
        List<YamlDraft.Link> links = draft.newLinks(node);
        int count = links.size() + (draft.untouchedEdge(node) == YamlTree.NONE ? 0 : 1);
        Set<Label> keys = new HashSet<>();
        for (YamlDraft.Link link : links) {
            Label label = link.label();
            YamlDraft.Shape shape = YamlDraft.Shape.of(label);
            if (label.equals(Label.EPSILON)) {
                return refuse(draft, node, "YAML cannot hold an ε edge");
            } else if (any != null && shape != YamlDraft.Shape.of(any)) {
                return refuse(draft, node, "YAML cannot hold " + describe(label) + " beside " + describe(any));
            } else if (shape == YamlDraft.Shape.SCALAR && count > 1) {
                return refuse(draft, node, "YAML cannot hold two values in one place, and " + label + " would be one");
            } else if (shape == YamlDraft.Shape.SCALAR && draft.anyLabel(link.target()) != null) {
                return refuse(draft, node, "YAML cannot hold anything below " + describe(label));
            } else if (shape == YamlDraft.Shape.MAP && (!keys.add(label) || hasKey(draft, node, label))) {
                return refuse(draft, node, "this map would have " + describe(label) + " twice");
            } else if (shape == YamlDraft.Shape.MAP
                    && YamlScalars.spell(label, true).length() > LONGEST_KEY) {
                return refuse(draft, node, "YAML readers take no key of more than " + LONGEST_KEY + " characters");
            }
        }
        if (any != null && isLeaf(node) && draft.untouchedEdge(node - 1) != YamlTree.NONE) {
            return refuse(draft, node, "YAML cannot hold anything below " + describe(draft.valueOf(node - 1)));
        }
        return content.itemOf(node) == YamlTree.STREAM ? toStream(draft, node) : Option.none();
    }

    private Option<Diagnostic> toStream(YamlDraft draft, int node) {
        int left = draft.endEdge(node)
                - draft.firstEdge(node)
                - draft.changesAt(node).deleted().size();
        long added = draft.newLinks(node).stream()
                .filter(link -> link.edge() == YamlTree.NONE)
                .count();
        if (draft.shape(node) == YamlDraft.Shape.SEQUENCE && left + added > 1) {
            return Option.none();
        }
        return refuse(draft, node, "this file reads as an array only while it has two documents or more")
                .map(problem -> problem.withHint("make this edit in the file itself; its paths then start without []"));
    }

    private Option<Diagnostic> toHeir(YamlDraft draft, int heir) {
        if (draft.shape(heir) != YamlDraft.Shape.MAP) {
            return Option.none();
        }
        Span mergeKey = content.tree().span(merges.mergeKey(heir));
        for (int source : merges.sources(draft, heir)) {
            if (draft.shape(source) != YamlDraft.Shape.MAP || source == heir) {
                return refuse(draft, source, "this must stay a map, since another one merges it")
                        .map(problem -> problem.withNote(mergeKey, "it is merged here"));
            }
        }
        Map<Label, YamlDraft.Link> offered = merges.offered(draft, heir);
        draft.links(heir).forEach(link -> offered.remove(link.label()));
        return Option.ofOptional(offered.values().stream().findFirst()).map(link -> {
            Option<Span> original = Option.when(link.edge() != YamlTree.NONE, () -> content.placeOf(link.edge()));
            return Diagnostic.at(
                            mergeKey, "this map inherits " + describe(link.label()) + " through <<, and cannot lose it")
                    .withNote(original, "it comes from here")
                    .withHint("give it another value, or delete it from the map that it comes from");
        });
    }

    private boolean hasKey(YamlDraft draft, int node, Label key) {
        if (draft.untouchedEdge(node) == YamlTree.NONE) {
            return false;
        }
        Integer edge = edgesByKey.computeIfAbsent(node, this::indexKeys).get(key);
        return edge != null && !draft.changesAt(node).touches(edge);
    }

    private Map<Label, Integer> indexKeys(int node) {
        Map<Label, Integer> edges = new HashMap<>();
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            edges.put(graph.label(edge), edge);
        }
        return edges;
    }

    private boolean isLeaf(int node) {
        return node < graph.nodeCount() && content.itemOf(node) == YamlTree.NONE;
    }

    private Option<Diagnostic> refuse(YamlDraft draft, int node, String message) {
        int old = oldNodeAbove(draft, node);
        int item = old == YamlTree.NONE ? YamlTree.NONE : content.itemOf(isLeaf(old) ? old - 1 : old);
        return Option.some(Diagnostic.at(
                Option.when(item != YamlTree.NONE, () -> content.tree().firstLine(item)), message));
    }

    /** A node itself if it is old, or else one that it is inserted under. */
    private int oldNodeAbove(YamlDraft draft, int node) {
        Int2IntMap parents = new Int2IntOpenHashMap();
        parents.defaultReturnValue(YamlTree.NONE);
        for (int parent : draft.editedNodes()) {
            draft.newLinks(parent).forEach(link -> parents.putIfAbsent(link.target(), parent));
        }
        int at = node;
        while (at >= graph.nodeCount()) {
            at = parents.remove(at);
        }
        return at;
    }

    private static String describe(Label label) {
        return switch (YamlDraft.Shape.of(label)) {
            case MAP -> "the key " + label;
            case SEQUENCE -> "an element";
            case SCALAR -> "the value " + label;
        };
    }
}
