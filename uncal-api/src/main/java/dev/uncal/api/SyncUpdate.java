package dev.uncal.api;

import dev.uncal.api.internal.sync.Sides;
import dev.uncal.api.io.FileTransaction;
import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;
import java.util.function.Consumer;

/** Two verified new sources whose views are equal, and their state. Nothing is written until {@link #write}. */
public final class SyncUpdate {
    private final Sides<SyncedSide> sides;
    private final FileChanges changes;
    private final Seq<Diagnostic> settled;
    private final Seq<Diagnostic> sideEffects;
    private final Consumer<FileTransaction> state;

    SyncUpdate(
            Sides<SyncedSide> sides,
            Seq<Diagnostic> settled,
            Seq<Diagnostic> sideEffects,
            Consumer<FileTransaction> state) {
        this.sides = sides;
        this.settled = settled;
        this.sideEffects = sideEffects;
        this.state = state;
        changes = FileChanges.of(sides.both().flatMap(SyncedSide::changes));
    }

    /** The new left source. */
    public Document left() {
        return sides.left().document();
    }

    /** The new right source. */
    public Document right() {
        return sides.right().document();
    }

    /** What becomes of the files of both sides. It is empty if they were consistent. */
    public FileChanges changes() {
        return changes;
    }

    /** What the user must hear before writing, as in {@link Update#warnings}, and each change that nobody made by hand. */
    public Seq<Diagnostic> warnings() {
        return sides.both()
                .flatMap(side -> side.updates.flatMap(Update::warnings))
                .appendAll(sideEffects);
    }

    /** The conflicts that the preferred side has won. */
    public Seq<Diagnostic> settledConflicts() {
        return settled;
    }

    /** What changes on each side. */
    public Seq<Diagnostic> report() {
        return sides.both().flatMap(side -> side.updates.flatMap(Update::report));
    }

    /**
     * Writes the files that change and the state, all or none.
     *
     * @throws UncalException of kind {@code CONFLICT} if one of them has changed since it was read
     */
    public void write() {
        FileTransaction files = changes.transaction();
        state.accept(files);
        files.commit();
    }
}
