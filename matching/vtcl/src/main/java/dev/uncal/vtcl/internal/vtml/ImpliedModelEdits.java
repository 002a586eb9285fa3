package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.matching.Host;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.vtcl.internal.vtml.ModelTree.Role;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The edits that keep an encoded model whole: references follow a new name, relations go with their target, an emptied
 * array goes, and a new element gets its id.
 */
final class ImpliedModelEdits {
    private final ModelTree encoding;
    private final Graph graph;
    private final ModelStore store;
    private final ArrayList<Edit> implied = new ArrayList<>();
    private final BitSet edited = new BitSet();
    private final BitSet deleted = new BitSet();
    private final BitSet growing = new BitSet();
    private final BitSet moved = new BitSet();
    private final BitSet doomed = new BitSet();
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, String> labels = new HashMap<>();

    private ImpliedModelEdits(ModelTree encoding) {
        this.encoding = encoding;
        graph = encoding.graph;
        store = encoding.store;
    }

    static Seq<Edit> of(ModelTree encoding, Seq<Edit> edits, Limits limits) {
        ImpliedModelEdits all = new ImpliedModelEdits(encoding);
        edits.forEach(all::note);
        all.dropRelations();
        all.dropEmptyArrays();
        all.followNames();
        if (!all.growing.isEmpty()) {
            all.addIds(edits.appendAll(all.implied), limits);
        }
        return Vector.ofAll(all.implied);
    }

    private void note(Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            edited.set(rename.edge());
            int node = graph.target(rename.edge());
            if (rename.label() instanceof Label.Text text && encoding.role(node) == Role.NAME) {
                names.put(encoding.subject(node), text.value());
            } else if (rename.label() instanceof Label.Text text && encoding.role(node) == Role.SCOPE_NAME) {
                labels.put(encoding.subject(node), text.value());
            }
        } else if (edit instanceof Edit.Delete delete) {
            edited.set(delete.edge());
            deleted.set(delete.edge());
        } else if (edit instanceof Edit.Insert insert) {
            growing.set(insert.source());
            moved.set(insert.target());
        }
    }

    private void dropRelations() {
        IntArrayList work = new IntArrayList();
        deleted.stream()
                .map(graph::target)
                .filter(node -> !moved.get(node))
                .forEach(node -> IntStream.concat(
                                IntStream.of(node),
                                IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                                        .map(graph::target))
                        .filter(one -> encoding.role(one) == Role.ELEMENT && encoding.subject(one) != ModelStore.ROOT)
                        .forEach(one -> work.add(encoding.subject(one))));
        IntArrayList dangling = new IntArrayList();
        while (!work.isEmpty()) {
            int element = work.popInt();
            if (!doomed.get(element) && !moved.get(encoding.nodeOf(element))) {
                doomed.set(element);
                work.addElements(
                        work.size(),
                        store.contents(element, Host.NONE)
                                .then(store.outgoing(element, Host.NONE))
                                .toArray());
                int[] incoming = Arrays.stream(
                                store.incoming(element, Host.NONE).toArray())
                        .filter(this::keepsTarget)
                        .toArray();
                work.addElements(work.size(), incoming);
                dangling.addElements(dangling.size(), incoming);
            }
        }
        dangling.intStream()
                .filter(relation -> !doomed.get(store.source(relation)))
                .map(relation -> encoding.entry(encoding.nodeOf(relation)))
                .filter(edge -> !deleted.get(encoding.entry(graph.source(edge))))
                .forEach(this::delete);
    }

    private boolean keepsTarget(int relation) {
        int node = encoding.nodeOf(relation);
        return IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                .filter(edge -> graph.label(edge).equals(Label.symbol("target")))
                .noneMatch(edge -> edited.get(edge) || edited.get(graph.firstEdge(graph.target(edge))));
    }

    private void dropEmptyArrays() {
        int[] arrays = deleted.stream()
                .filter(edge -> graph.label(edge).equals(Label.ELEMENT))
                .map(graph::source)
                .distinct()
                .toArray();
        for (int array : arrays) {
            if (!growing.get(array) && deleted.nextClearBit(graph.firstEdge(array)) >= graph.endEdge(array)) {
                delete(encoding.entry(array));
            }
        }
    }

    private void delete(int edge) {
        if (!deleted.get(edge)) {
            deleted.set(edge);
            implied.add(new Edit.Delete(edge));
        }
    }

    private void followNames() {
        for (int node = 1; node < graph.nodeCount() && names.size() + labels.size() > 0; node++) {
            int edge = encoding.entry(node);
            String text = switch (encoding.role(node)) {
                case REFERENCE -> id(encoding.subject(node));
                case SCOPE_REFERENCE -> labels.get(encoding.subject(node));
                default -> null;
            };
            if (text != null && !edited.get(edge) && !Label.text(text).equals(graph.label(edge))) {
                implied.add(new Edit.Rename(edge, Label.text(text)));
            }
        }
    }

    private String id(int element) {
        List<String> path = List.empty();
        for (int at = element; at != ModelStore.ROOT; at = store.owner(at)) {
            path = path.prepend(names.getOrDefault(at, store.name(at)));
        }
        return Quoting.name(path);
    }

    private void addIds(Seq<Edit> edits, Limits limits) {
        Graph after = new EditedGraph(graph, edits).graph();
        ModelStore model = new ModelStore();
        Option<ModelTreeReader> decoded;
        try {
            decoded = Option.when(
                    ModelTreeReader.recognizes(after),
                    () -> ModelTreeReader.decode(after, edge -> Option.none(), model, limits));
        } catch (UncalException noModel) {
            // The objection to these edits will say why.
            return;
        }
        int fresh = after.nodeCount();
        for (ModelTreeReader decoder : decoded) {
            for (int i = 0; i < decoder.elements.size(); i++) {
                int entry = decoder.entries.getInt(i);
                if (after.target(entry) >= graph.nodeCount()
                        && decoder.member(entry, "id").isEmpty()) {
                    Label id = Label.text(Quoting.name(model.path(decoder.elements.getInt(i))));
                    implied.add(new Edit.Insert(after.target(entry), Label.symbol("id"), fresh, Edit.Insert.LAST));
                    implied.add(new Edit.Insert(fresh, id, fresh + 1, Edit.Insert.LAST));
                    fresh += 2;
                }
            }
        }
    }
}
