package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the edits by which inherited members follow their originals. A member that is edited itself does not follow. */
public final class InheritedEdits {
    private final YamlDraft draft;
    private final YamlGraph content;
    private final Merges merges;
    private final IntSet changed = new IntOpenHashSet();
    private final BitSet waiting = new BitSet();
    private final List<Edit> implied = new ArrayList<>();
    private final YamlDraft unedited;

    private InheritedEdits(YamlDraft draft, Merges merges) {
        this.draft = draft;
        this.content = draft.content();
        this.merges = merges;
        this.unedited = new YamlDraft(content, List.of());
    }

    /** The implied edits, which are added to the draft too. */
    public static List<Edit> implied(YamlDraft draft, Merges merges) {
        return new InheritedEdits(draft, merges).find();
    }

    private List<Edit> find() {
        draft.editedNodes().forEach(this::spread);
        for (int rank = waiting.nextSetBit(0); rank >= 0; rank = waiting.nextSetBit(rank + 1)) {
            int heir = merges.heirOfRank(rank);
            if (draft.shape(heir) == YamlDraft.Shape.MAP) {
                follow(heir);
            }
        }
        return implied;
    }

    private void spread(int node) {
        merges.spread(node, changed, heir -> waiting.set(merges.rank(heir)));
    }

    private void follow(int heir) {
        Map<Label, YamlDraft.Link> wanted = merges.offered(draft, heir);
        Map<Label, YamlDraft.Link> before = merges.offered(unedited, heir);
        Int2ObjectMap<YamlDraft.Link> followers = new Int2ObjectLinkedOpenHashMap<>();
        for (YamlDraft.Link link : draft.links(heir)) {
            if (follows(heir, link)) {
                followers.put(Objects.requireNonNull(before.get(link.label())).edge(), link);
            } else {
                wanted.remove(link.label());
            }
        }
        // A key that the edits take from the heir must not come back unasked; that is for an objection to tell.
        draft.changesAt(heir)
                .deleted()
                .forEach(edge -> wanted.remove(content.graph().label(edge)));
        for (YamlDraft.Link link : draft.newLinks(heir)) {
            if (link.edge() != YamlTree.NONE) {
                wanted.remove(content.graph().label(link.edge()));
            }
        }
        int previous = Edit.Insert.LAST;
        for (YamlDraft.Link original : wanted.values()) {
            YamlDraft.Link follower = followers.remove(original.edge());
            if (follower == null) {
                add(new Edit.Insert(heir, original.label(), original.target(), previous));
                continue;
            }
            previous = follower.edge();
            if (!follower.label().equals(original.label())) {
                add(new Edit.Rename(follower.edge(), original.label()));
            }
            mirror(follower.target(), original.target());
        }
        followers.values().forEach(orphan -> add(new Edit.Delete(orphan.edge())));
    }

    private boolean follows(int heir, YamlDraft.Link link) {
        if (link.edge() == YamlTree.NONE || !merges.isInherited(link.edge())) {
            return false;
        }
        boolean isCopy = content.writtenItemOf(link.target()) == YamlTree.NONE;
        return !draft.changesAt(heir).touches(link.edge()) && !(isCopy && changed.contains(link.target()));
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
        YamlDraft.Changes changes = draft.changesAt(original);
        int shift = graph.firstEdge(copy) - graph.firstEdge(original);
        insert(copy, changes.insertedAfter(Edit.Insert.FIRST), Edit.Insert.FIRST);
        for (int edge = graph.firstEdge(original); edge < graph.endEdge(original); edge++) {
            if (changes.deleted().contains(edge)) {
                add(new Edit.Delete(edge + shift));
            } else {
                if (changes.touches(edge)) {
                    add(new Edit.Rename(edge + shift, draft.link(original, edge).label()));
                }
                work.add(graph.target(edge + shift));
                work.add(graph.target(edge));
            }
            insert(copy, changes.insertedAfter(edge), edge + shift);
        }
        insert(copy, changes.insertedAfter(Edit.Insert.LAST), Edit.Insert.LAST);
        if (draft.shape(copy) != draft.shape(original)) {
            add(new Edit.Reshape(copy, draft.shape(original) == YamlDraft.Shape.SEQUENCE));
        }
    }

    private void insert(int node, List<YamlDraft.Link> links, int after) {
        links.forEach(link -> add(new Edit.Insert(node, link.label(), link.target(), after)));
    }

    private void add(Edit edit) {
        implied.add(edit);
        spread(draft.apply(edit));
    }
}
