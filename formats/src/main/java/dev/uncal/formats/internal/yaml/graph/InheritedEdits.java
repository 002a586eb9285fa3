package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Finds the edits by which inherited members follow their originals. A member that is edited itself does not follow. */
public final class InheritedEdits {
    private final EditedTree<YamlGraph> edits;
    private final YamlGraph content;
    private final Merges merges;
    private final IntSet changed = new IntOpenHashSet();
    private final BitSet waiting = new BitSet();
    private final Consumer<Edit> implied;
    private final EditedTree<YamlGraph> unedited;

    private InheritedEdits(EditedTree<YamlGraph> edits, Merges merges, Consumer<Edit> implied) {
        this.implied = implied;
        this.edits = edits;
        this.content = edits.original();
        this.merges = merges;
        this.unedited = EditedTree.unedited(content);
    }

    public static Seq<Edit> implied(YamlGraph content, Merges merges, Delta delta) {
        return delta.derive(
                (growing, add) -> new InheritedEdits(new EditedTree<>(content, growing), merges, add).find());
    }

    private void find() {
        edits.delta().touched().forEach(this::spread);
        for (int rank = waiting.nextSetBit(0); rank >= 0; rank = waiting.nextSetBit(rank + 1)) {
            int heir = merges.heirOfRank(rank);
            boolean mayFollow =
                    edits.isEdited(heir) || merges.merged(heir).intStream().anyMatch(changed::contains);
            if (mayFollow && edits.shape(heir) == NodeShape.MAP) {
                follow(heir);
            }
        }
    }

    private void spread(int node) {
        merges.spread(node, changed, heir -> waiting.set(merges.rank(heir)));
    }

    private void follow(int heir) {
        Map<Label, TreeEdge> wanted = merges.offered(edits, heir);
        Map<Label, TreeEdge> before = merges.offered(unedited, heir);
        Int2ObjectMap<TreeEdge> followers = new Int2ObjectLinkedOpenHashMap<>();
        for (TreeEdge link : edits.links(heir)) {
            if (follows(heir, link)) {
                followers.put(Objects.requireNonNull(before.get(link.label())).edge(), link);
            } else {
                wanted.remove(link.label());
            }
        }
        // A key that the edits take from the heir must not come back unasked; that is for an objection to tell.
        edits.deletedAt(heir).forEach(edge -> wanted.remove(content.graph().label(edge)));
        for (TreeEdge link : edits.changedLinks(heir)) {
            if (!link.isNew()) {
                wanted.remove(content.graph().label(link.edge()));
            }
        }
        int previous = Edit.Insert.LAST;
        for (TreeEdge original : wanted.values()) {
            TreeEdge follower = followers.remove(original.edge());
            if (follower == null) {
                add(heir, new Edit.Insert(heir, original.label(), original.target(), previous));
                continue;
            }
            previous = follower.edge();
            if (!follower.label().equals(original.label())) {
                add(heir, new Edit.Rename(follower.edge(), original.label()));
            }
            mirror(follower.target(), original.target());
        }
        followers.values().forEach(orphan -> add(heir, new Edit.Delete(orphan.edge())));
    }

    private boolean follows(int heir, TreeEdge link) {
        if (link.isNew() || !merges.isInherited(link.edge())) {
            return false;
        }
        boolean isCopy = content.writtenItemOf(link.target()) == YamlTree.NONE;
        return !edits.delta().changedAt(heir).contains(link.edge()) && !(isCopy && changed.contains(link.target()));
    }

    /** Makes the edits of a value in its copy, which has the same edges in the same order. */
    private void mirror(int copyRoot, int originalRoot) {
        IntArrayList work = IntArrayList.of(copyRoot, originalRoot);
        while (!work.isEmpty()) {
            int original = work.popInt();
            int copy = work.popInt();
            if (copy != original && changed.contains(original)) {
                mirrorNode(copy, original, work);
            }
        }
    }

    private void mirrorNode(int copy, int original, IntArrayList work) {
        Graph graph = content.graph();

        int shift = graph.firstEdge(copy) - graph.firstEdge(original);
        insert(copy, edits.insertedAfter(original, Edit.Insert.FIRST), Edit.Insert.FIRST);
        for (int edge = graph.firstEdge(original); edge < graph.endEdge(original); edge++) {
            if (edits.delta().isDeleted(edge)) {
                add(copy, new Edit.Delete(edge + shift));
            } else {
                if (edits.delta().changedAt(original).contains(edge)) {
                    add(copy, new Edit.Rename(edge + shift, edits.delta().label(edge)));
                }
                work.add(graph.target(edge + shift));
                work.add(graph.target(edge));
            }
            insert(copy, edits.insertedAfter(original, edge), edge + shift);
        }
        insert(copy, edits.insertedAfter(original, Edit.Insert.LAST), Edit.Insert.LAST);
        if (edits.shape(copy) != edits.shape(original)) {
            add(copy, new Edit.Reshape(copy, edits.shape(original) == NodeShape.ARRAY));
        }
    }

    private void insert(int node, List<TreeEdge> links, int after) {
        links.forEach(link -> add(node, new Edit.Insert(node, link.label(), link.target(), after)));
    }

    private void add(int node, Edit edit) {
        implied.accept(edit);
        spread(node);
    }
}
