package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** What a source's schema lets each node of a draft hold. Without a schema there are no answers. */
public final class NodeTypes {
    private final Conventions conventions;
    private final Option<NodeType> root;
    private final Int2ObjectMap<Option<NodeType>> ofOldNodes = new Int2ObjectOpenHashMap<>();

    public NodeTypes(Source source, Conventions conventions) {
        this.conventions = conventions;
        root = source.rootType();
    }

    public Option<NodeType> of(Draft draft, int node) {
        if (root.isEmpty()) {
            return root;
        }
        List<Integer> path = List.empty();
        int top = node;
        while (!ofOldNodes.containsKey(top)) {
            Option<Integer> entry = conventions.entry(draft, top);
            if (entry.isEmpty()) {
                break;
            }
            path = path.prepend(entry.get());
            top = draft.source(entry.get());
        }
        Option<NodeType> type = ofOldNodes.getOrDefault(top, root);
        for (int edge : path) {
            Label label =
                    draft.isNewEdge(edge) ? draft.label(edge) : draft.graph().label(edge);
            type = type.flatMap(above -> above.below(label));
            if (!draft.isNewEdge(edge)) {
                ofOldNodes.put(draft.target(edge), type);
            }
        }
        return type;
    }
}
