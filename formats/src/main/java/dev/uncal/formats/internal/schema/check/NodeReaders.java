package dev.uncal.formats.internal.schema.check;

import dev.uncal.formats.internal.schema.check.Instance.Member;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.function.Consumer;

/** For each node, the members whose check looked at its edges. It is a log until it is first asked, and then takes no more. */
final class NodeReaders {
    private final IntArrayList nodes = new IntArrayList();
    private final ArrayList<Member> members = new ArrayList<>();
    private final Lazy<Chains> chains = Lazy.of(this::link);

    /** The log's entries for one node, linked backward. Entries count from 1, so that 0 ends a chain. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Chains(int[] lastOfNode, int[] previous) {}

    void add(Member member, IntList nodesRead) {
        nodes.addAll(nodesRead);
        members.addAll(Collections.nCopies(nodesRead.size(), member));
    }

    void forEach(int node, Consumer<Member> action) {
        Chains index = chains.get();
        int last = node < index.lastOfNode().length ? index.lastOfNode()[node] : 0;
        for (int entry = last; entry != 0; entry = index.previous()[entry]) {
            action.accept(members.get(entry - 1));
        }
    }

    private Chains link() {
        int[] lastOfNode = new int[nodes.intStream().max().orElse(0) + 1];
        int[] previous = new int[nodes.size() + 1];
        for (int entry = 1; entry <= nodes.size(); entry++) {
            int node = nodes.getInt(entry - 1);
            previous[entry] = lastOfNode[node];
            lastOfNode[node] = entry;
        }
        return new Chains(lastOfNode, previous);
    }
}
