package dev.uncal.lang.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * A partition of the numbers below a size, whose sets are split in time linear in the elements marked. From Valmari,
 * "Fast brief practical DFA minimization" (2012). It starts as one set, numbered 0.
 */
final class RefinableSets {
    private final int[] elements;
    private final int[] positions;
    private final int[] sets;
    private final int[] starts;
    private final int[] ends;

    /** How many elements are marked in each set. They stand at its start. */
    private final int[] marked;

    private final IntArrayList touched = new IntArrayList();
    private final IntConsumer onSplit;
    private int count = 1;

    /** Tells {@code onSplit}, for each new set in turn, the set that it was split from. */
    RefinableSets(int size, IntConsumer onSplit) {
        this.onSplit = onSplit;
        elements = new int[size];
        for (int element = 0; element < size; element++) {
            elements[element] = element;
        }
        positions = elements.clone();
        sets = new int[size];
        starts = new int[size + 1];
        ends = new int[size + 1];
        marked = new int[size + 1];
        ends[0] = size;
    }

    int count() {
        return count;
    }

    /** The set of each element. The array is live. */
    int[] sets() {
        return sets;
    }

    int start(int set) {
        return starts[set];
    }

    int end(int set) {
        return ends[set];
    }

    int elementAt(int position) {
        return elements[position];
    }

    /** Marks an element that is not marked yet. */
    void mark(int element) {
        int set = sets[element];
        if (marked[set] == 0) {
            touched.push(set);
        }
        int front = starts[set] + marked[set]++;
        int displaced = elements[front];
        elements[positions[element]] = displaced;
        positions[displaced] = positions[element];
        elements[front] = element;
        positions[element] = front;
    }

    /** Parts the marked elements of each set from the others. The smaller part gets the next free number. */
    void split() {
        while (!touched.isEmpty()) {
            int set = touched.popInt();
            int middle = starts[set] + marked[set];
            marked[set] = 0;
            if (middle == ends[set]) {
                continue;
            }
            if (middle - starts[set] <= ends[set] - middle) {
                addSet(starts[set], middle);
                starts[set] = middle;
            } else {
                addSet(middle, ends[set]);
                ends[set] = middle;
            }
            onSplit.accept(set);
        }
    }

    private void addSet(int start, int end) {
        starts[count] = start;
        ends[count] = end;
        for (int position = start; position < end; position++) {
            sets[elements[position]] = count;
        }
        count++;
    }
}
