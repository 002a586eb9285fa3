package dev.uncal.api.internal.sync;

import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What has become of the agreed view on one side. Its nodes and edges are those of {@link Pairing#unfolded}. */
final class SideHistory {
    final Pairing pairing;
    final Graph past;
    private final Graph now;
    private final Int2ObjectMap<Replacement> renamings = new Int2ObjectOpenHashMap<>();
    private final Lazy<BitSet> changed = Lazy.of(this::findChanged);

    SideHistory(Graph agreed, Graph now, Clues clues) {
        this.now = now;
        pairing = Pairing.of(agreed, now, Pairing.Mode.AS_EDITED, Order.REPEATS, clues);
        past = pairing.unfolded();
        pairing.replacements().forEach(renaming -> renamings.put(renaming.before(), renaming));
    }

    /** How the record below an edge got another identifying value, if it did. */
    Option<Replacement> renamingOf(int edge) {
        return Option.of(renamings.get(pairing.leftEdge(edge)));
    }

    /** Whether an edge that is still there has another label, or anything else below it. */
    boolean isEdited(int edge) {
        return isGoneOrRenamed(edge) || changed.get().get(past.target(edge));
    }

    private boolean isGoneOrRenamed(int edge) {
        int partner = pairing.rightEdge(edge);
        return partner == Pairing.NONE || !past.label(edge).equals(now.label(partner));
    }

    private BitSet findChanged() {
        BitSet found = new BitSet();
        SpanningTree tree = new SpanningTree(past);
        for (int node = 0; node < past.nodeCount(); node++) {
            int above = differs(node) ? node : Pairing.NONE;
            while (above != Pairing.NONE && !found.get(above)) {
                found.set(above);
                above = tree.entry(above) == SpanningTree.NONE ? Pairing.NONE : past.source(tree.entry(above));
            }
        }
        return found;
    }

    private boolean differs(int node) {
        int partner = pairing.rightNode(node);
        return partner != Pairing.NONE
                && (past.endEdge(node) - past.firstEdge(node) != now.endEdge(partner) - now.firstEdge(partner)
                        || IntStream.range(past.firstEdge(node), past.endEdge(node))
                                .anyMatch(this::isGoneOrRenamed));
    }
}
