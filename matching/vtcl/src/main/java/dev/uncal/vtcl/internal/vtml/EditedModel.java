package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.matching.Host;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.vtcl.internal.vtml.ModelTree.Role;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The model that edits make of a document's, and which of its elements and scopes were there before. */
final class EditedModel {
    private static final int NONE = Host.NONE;

    final ModelStore after = new ModelStore();
    private final Lazy<Graph> wanted = Lazy.of(() -> new ModelTree(after).graph);
    private final Lazy<Boolean> isCanonical;
    private final BitSet shifted = new BitSet();
    private final Int2IntMap successors = new Int2IntOpenHashMap();
    private final Int2IntMap predecessors = new Int2IntOpenHashMap();
    private final Int2IntMap scopes = new Int2IntOpenHashMap();

    EditedModel(VtmlDocument document, Delta delta) {
        ModelTree before = document.tree;
        EditedGraph change = delta.applied();
        Graph edited = change.graph();
        isCanonical = Lazy.of(() -> Bisimulation.equivalent(wanted.get(), edited));
        if (!ModelTreeReader.recognizes(edited)) {
            throw refusal("a model's graph has the one member vtml", "edit what lies below it");
        }
        ModelTreeReader decoder = ModelTreeReader.decode(
                edited,
                edge -> change.origin(edge) < 0 ? Option.none() : document.placeOf(change.origin(edge)),
                after,
                document.limits);
        successors.put(ModelStore.ROOT, ModelStore.ROOT);
        predecessors.put(ModelStore.ROOT, ModelStore.ROOT);
        for (int i = 0; i < decoder.elements.size(); i++) {
            int entry = decoder.entries.getInt(i);
            int node = edited.target(entry);
            int element = decoder.elements.getInt(i);
            // An element that has gone to another owner is written anew, with all that it holds.
            if (before.role(node) == Role.ELEMENT
                    && successor(before.store.owner(before.subject(node))) == after.owner(element)) {
                successors.put(before.subject(node), element);
                predecessors.put(element, before.subject(node));
                shifted.set(element, change.origin(entry) < 0);
            }
        }
        for (int i = 0; i < decoder.scopes.size(); i++) {
            int node = edited.target(decoder.scopeEntries.getInt(i));
            if (before.role(node) == Role.SCOPE) {
                scopes.put(before.subject(node), decoder.scopes.getInt(i));
            }
        }
    }

    /** What an old element has become, if it is still there. */
    int successor(int element) {
        return successors.getOrDefault(element, NONE);
    }

    int predecessor(int element) {
        return predecessors.getOrDefault(element, NONE);
    }

    /** Whether an element has another place among its siblings. */
    boolean isShifted(int element) {
        return shifted.get(element);
    }

    int scopeSuccessor(int scope) {
        return scopes.getOrDefault(scope, NONE);
    }

    /** Throws if the edited graph is not the graph of its own model, as when it has a member that models leave out. */
    void requireCanonical() {
        if (!isCanonical.get()) {
            throw refusal(
                    "the model would not read back as it was edited",
                    "names and values are strings; an inverse stands at both relations; and a member that is empty, "
                            + "false or many_to_many is deleted rather than set");
        }
    }

    /** Whether a graph is the edited one, with its arrays in the same order. */
    boolean isHeldBy(Graph read) {
        Graph graph = wanted.get();
        return isCanonical.get()
                && graph.edgeCount() == read.edgeCount()
                && IntStream.range(0, read.edgeCount())
                        .allMatch(edge -> read.target(edge) == graph.target(edge)
                                && read.label(edge).equals(graph.label(edge)));
    }

    static UncalException refusal(String message, String hint) {
        return UncalException.badInput(Diagnostic.of(message).withHint(hint));
    }
}
