package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.tree.TreeDocument;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A JSON file in which some object has a key more than once. Its graph has the nodes of all that is written, but an edge only
 * for the last member of a name. The text is patched as that of the document with every edge.
 */
final class JsonWithRepeats extends TreeDocument<JsonTree> {
    private final JsonDocument written;

    /** By the written edge of a member that does not count, that of the one that does. */
    private final Int2IntSortedMap overriders;

    private final int[] writtenEdges;
    private final JsonTree tree;

    private JsonWithRepeats(JsonDocument written, EncodedText text, Int2IntSortedMap overriders) {
        super(written.format(), text);
        this.written = written;
        this.overriders = overriders;
        Graph all = written.graph();
        this.writtenEdges = IntStream.range(0, all.edgeCount())
                .filter(edge -> !overriders.containsKey(edge))
                .toArray();
        GraphBuilder builder = new GraphBuilder();
        builder.addNodes(all.nodeCount());
        builder.setInput(Marker.DEFAULT, JsonTree.ROOT);
        for (int edge : writtenEdges) {
            builder.addEdge(all.source(edge), all.label(edge), all.target(edge));
        }
        this.tree = written.parsed().with(builder.build());
    }

    /** The document itself, unless it repeats a key. */
    static StoredGraph over(JsonDocument written, EncodedText text) {
        Graph graph = written.graph();
        Int2IntSortedMap overriders = new Int2IntRBTreeMap();
        int[] lastUse = new int[graph.labelCount()];
        Arrays.fill(lastUse, JsonTree.NONE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            int first = graph.firstEdge(node);
            if (graph.endEdge(node) - first < 2 || written.isArray(node)) {
                continue;
            }
            for (int edge = graph.endEdge(node) - 1; edge >= first; edge--) {
                if (lastUse[graph.labelId(edge)] >= first) {
                    overriders.put(edge, lastUse[graph.labelId(edge)]);
                } else {
                    lastUse[graph.labelId(edge)] = edge;
                }
            }
        }
        return overriders.isEmpty() ? written : new JsonWithRepeats(written, text, overriders);
    }

    @Override
    public Seq<RepeatedKey> repeatedKeys() {
        JsonTree all = written.parsed();
        return Vector.ofAll(overriders.int2IntEntrySet())
                .map(repeat -> new RepeatedKey(all.placeOf(repeat.getIntKey()), all.placeOf(repeat.getIntValue())));
    }

    @Override
    protected JsonTree parsed() {
        return tree;
    }

    @Override
    protected TreeRules<JsonTree> rules() {
        return written.rules();
    }

    @Override
    public Set<TextTrait> traits() {
        return written.traits();
    }

    @Override
    public TypedText textOf(int edge) {
        return written.textOf(writtenEdges[edge]);
    }

    @Override
    public TypedText textOfNode(int node) {
        return written.textOfNode(node);
    }

    @Override
    protected String spell(Label label) {
        return written.spell(label);
    }

    /** An earlier member shares the fate of the key that counts, or it would come back in that one's place. */
    @Override
    protected String splice(Delta delta) {
        List<Edit> following = new ArrayList<>();
        for (int earlier : overriders.keySet()) {
            int last = Arrays.binarySearch(writtenEdges, overriders.get(earlier));
            if (delta.isDeleted(last) && !isReplaced(delta, last, earlier)) {
                following.add(new Edit.Delete(earlier));
            } else if (!delta.label(last).equals(graph().label(last))) {
                following.add(new Edit.Rename(earlier, delta.label(last)));
            }
        }
        return written.splice(
                new Delta(written.graph(), delta.edits().map(this::asWritten).appendAll(following)));
    }

    /** Whether a deleted member's key comes again, behind an earlier member of that name. */
    private boolean isReplaced(Delta delta, int deleted, int earlier) {
        return delta.insertedFrom(graph().source(deleted)).stream()
                .anyMatch(insert -> insert.label().equals(graph().label(deleted))
                        && (insert.after() == Edit.Insert.LAST
                                || (insert.after() >= 0 && writtenEdges[insert.after()] > earlier)));
    }

    private Edit asWritten(Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            return new Edit.Rename(writtenEdges[rename.edge()], rename.label(), rename.text());
        } else if (edit instanceof Edit.Delete delete) {
            return new Edit.Delete(writtenEdges[delete.edge()]);
        } else if (edit instanceof Edit.Insert insert && insert.after() >= 0) {
            return new Edit.Insert(
                    insert.source(), insert.label(), insert.target(), writtenEdges[insert.after()], insert.text());
        }
        return edit;
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return written.reread(changed);
    }
}
