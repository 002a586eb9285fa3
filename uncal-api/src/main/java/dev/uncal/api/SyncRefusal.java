package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;
import io.vavr.collection.Seq;

/** Why two sides cannot be made consistent. Nothing was changed. */
public final class SyncRefusal {
    private static final int MOST_SHOWN = 10;

    private final Diagnostic diagnostic;
    private final Seq<Diagnostic> conflicts;
    private final Seq<Question> questions;

    private SyncRefusal(Diagnostic diagnostic, Seq<Diagnostic> conflicts, Seq<Question> questions) {
        this.diagnostic = diagnostic;
        this.conflicts = conflicts;
        this.questions = questions;
    }

    static SyncRefusal of(Diagnostic reason) {
        return new SyncRefusal(reason, List.empty(), List.empty());
    }

    static SyncRefusal ofPut(Refusal refusal, String side) {
        return new SyncRefusal(
                refusal.diagnostic().withNote("this is about the put into " + side), List.empty(), refusal.questions());
    }

    static SyncRefusal ofConflicts(Seq<Diagnostic> conflicts) {
        Seq<Diagnostic> shown = conflicts.take(MOST_SHOWN);
        Diagnostic all = shown.reduceLeft(Diagnostic::followedBy);
        int more = conflicts.size() - shown.size();
        all = more == 0 ? all : all.withNote("there are more conflicts: " + more);
        all = shown.tail()
                .flatMap(Diagnostic::hints)
                .distinct()
                .removeAll(all.hints())
                .foldLeft(all, Diagnostic::withHint);
        return new SyncRefusal(
                all.withHint("make the two sides agree there, or let one win with --prefer left or --prefer right"),
                conflicts,
                List.empty());
    }

    /** The reason, with its places and what would help. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** Each conflict, with its place on one side and a note on the other. It is empty if the reason is another. */
    public Seq<Diagnostic> conflicts() {
        return conflicts;
    }

    /** What the put into a side asks. Answer with {@link PutOptions#withChoice(int, int)}, and sync again. */
    public Seq<Question> questions() {
        return questions;
    }

    @Override
    public String toString() {
        return diagnostic.toString();
    }
}
