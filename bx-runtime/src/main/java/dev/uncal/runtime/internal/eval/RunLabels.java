package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The labels of one run, by number: the source's own numbers, then constants, computed labels and faults. */
final class RunLabels {
    private final Graph source;
    private final int sourceCount;
    private final ArrayList<@Nullable Label> added = new ArrayList<>();
    private final Object2IntOpenHashMap<Label> addedIds = new Object2IntOpenHashMap<>();
    private final Int2ObjectMap<Fault> faults = new Int2ObjectOpenHashMap<>();
    private final BitSet undecided = new BitSet();

    RunLabels(Graph source) {
        this.source = source;
        this.sourceCount = source.labelCount();
    }

    Graph source() {
        return source;
    }

    int intern(Label label) {
        int id = source.idOf(label);
        return id >= 0 ? id : addedIds.computeIfAbsent(label, unseen -> add(label));
    }

    /** The label, or the {@link Fault} that stands in its place. */
    Label get(int id) {
        Label label = id < sourceCount ? source.labelWithId(id) : added.get(id - sourceCount);
        if (label == null) {
            throw Objects.requireNonNull(faults.get(id));
        }
        return label;
    }

    /** The same number, unless it stands for a {@link Fault}. */
    int require(int id) {
        if (id >= sourceCount) {
            get(id);
        }
        return id;
    }

    /** Throws the {@link Fault} of an edge that may stand for any number of edges. */
    void requireDecided(int id) {
        if (isUndecided(id)) {
            get(id);
        }
    }

    /** A number for the label of an edge that exists, though its label could not be computed. */
    int faulty(Fault fault) {
        int id = add(null);
        faults.put(id, fault);
        return id;
    }

    /** A number for an edge that stands for whatever edges a condition would have chosen, had it not failed. */
    int undecided(Fault fault) {
        int id = faulty(fault);
        undecided.set(id - sourceCount);
        return id;
    }

    boolean isFault(int id) {
        return id >= sourceCount && added.get(id - sourceCount) == null;
    }

    boolean isUndecided(int id) {
        return id >= sourceCount && undecided.get(id - sourceCount);
    }

    private int add(@Nullable Label label) {
        added.add(label);
        return sourceCount + added.size() - 1;
    }
}
