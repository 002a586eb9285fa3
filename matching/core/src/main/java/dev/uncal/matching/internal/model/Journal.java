package dev.uncal.matching.internal.model;

import java.util.ArrayList;

/** Counts changes, and inside a transaction remembers how to undo them. */
public final class Journal {
    private final ArrayList<Runnable> undos = new ArrayList<>();
    private int depth;
    private long version;
    private boolean isQuiet;

    long version() {
        return version;
    }

    /** Notes a change that has been made. */
    public void record(Runnable undo) {
        version++;
        if (depth > 0) {
            undos.add(undo);
        }
    }

    /** Starts a transaction, and gives the mark that ends it. */
    public int begin() {
        depth++;
        return undos.size();
    }

    public void commit() {
        if (--depth == 0) {
            undos.clear();
        }
    }

    public void rollBack(int mark) {
        while (undos.size() > mark) {
            undos.remove(undos.size() - 1).run();
            version++;
        }
        depth--;
    }

    /** Runs changes that only bring in what the model held all along, so that a search may go on across them. */
    public void quietly(Runnable work) {
        long before = version;
        boolean wasQuiet = isQuiet;
        isQuiet = true;
        try {
            work.run();
        } finally {
            isQuiet = wasQuiet;
            version = before;
        }
    }

    public boolean isQuiet() {
        return isQuiet;
    }
}
