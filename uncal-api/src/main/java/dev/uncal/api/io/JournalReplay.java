package dev.uncal.api.io;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Brings the files of a dead write to one side. It goes by their content alone, so it may itself be interrupted. */
final class JournalReplay {
    private static final int MOST_NAMES = 5;

    private final FolderMark mark;
    private final Runnable beforeStep;
    private final List<JournalEntry> stillOld = new ArrayList<>();
    private final List<JournalEntry> alreadyNew = new ArrayList<>();
    private final List<JournalEntry> changed = new ArrayList<>();

    /** @param mark the first one, which the caller has locked */
    JournalReplay(FolderMark mark, Runnable beforeStep) {
        this.mark = mark;
        this.beforeStep = beforeStep;
    }

    /** Completes or undoes the write, removes its traces, and says what was done. */
    Diagnostic run() throws IOException {
        String done = Files.exists(mark.journal(), LinkOption.NOFOLLOW_LINKS)
                ? replay(entries())
                : "removed the temporary files of an interrupted write";
        mark.clear(beforeStep);
        return Diagnostic.of("warning: " + commonFolder() + ": " + done);
    }

    private List<JournalEntry> entries() throws IOException {
        Path journal = mark.journal();
        if (!Files.isRegularFile(journal) || Files.size(journal) > Limits.DEFAULT.maxFileBytes()) {
            throw JournalText.damaged(journal);
        }
        List<JournalEntry> entries = JournalEntry.decode(mark, Files.readAllBytes(journal));
        for (FolderMark.Folder other : mark.others()) {
            if (other.path().equals(mark.first()) || !mark.owns(other.path())) {
                throw JournalText.unusable(
                        journal, "this journal names " + other.path() + ", which has no mark of its write");
            }
        }
        return entries;
    }

    private String replay(List<JournalEntry> entries) throws IOException {
        for (JournalEntry entry : entries) {
            String now = JournalEntry.digest(entry.file().target());
            boolean isOld = now.equals(entry.before());
            if (isOld != now.equals(entry.after())) {
                (isOld ? stillOld : alreadyNew).add(entry);
            } else if (!isOld) {
                changed.add(entry);
            }
        }
        if (!changed.isEmpty()) {
            throw conflict();
        }
        // With no file new, either none was renamed or the user has restored them all.
        boolean completes = !alreadyNew.isEmpty() && canMove(stillOld, true);
        if (!completes && !canMove(alreadyNew, false)) {
            throw JournalText.unusable(mark.journal(), "temporary files that this journal needs are lost");
        }
        for (JournalEntry entry : completes ? stillOld : alreadyNew) {
            beforeStep.run();
            boolean exists = !(completes ? entry.after() : entry.before()).equals(JournalEntry.ABSENT);
            entry.file()
                    .become(completes ? entry.file().temporary() : entry.file().backup(), exists);
        }
        Syncs.all(List.of(), mark.folders());
        return (completes ? "completed" : "undid") + " an interrupted write; all its " + entries.size() + " files are "
                + (completes ? "new" : "as they were");
    }

    private static boolean canMove(List<JournalEntry> entries, boolean forward) throws IOException {
        for (JournalEntry entry : entries) {
            Path kept = forward ? entry.file().temporary() : entry.file().backup();
            if (!JournalEntry.digest(kept).equals(forward ? entry.after() : entry.before())) {
                return false;
            }
        }
        return true;
    }

    private UncalException conflict() {
        Diagnostic problem = Diagnostic.of(changed.get(0).file().name()
                + ": the file has changed since a write of several files was interrupted, so nothing was done");
        problem = listing(problem, "has changed too", changed.subList(1, changed.size()));
        problem = listing(problem, "was written", alreadyNew);
        problem = listing(problem, "was not yet written", stillOld);
        return new UncalException(
                UncalException.Kind.CONFLICT,
                problem.withHint("to have the write completed or undone, take the change back and run again")
                        .withHint("to keep all files as they are now, delete " + mark.journal()));
    }

    private static Diagnostic listing(Diagnostic problem, String state, List<JournalEntry> entries) {
        Diagnostic listed = problem;
        for (JournalEntry entry : entries.subList(0, Math.min(MOST_NAMES, entries.size()))) {
            listed = listed.withNote(entry.file().name() + " " + state);
        }
        return entries.size() > MOST_NAMES ? listed.withNote("and " + (entries.size() - MOST_NAMES) + " more") : listed;
    }

    private Path commonFolder() {
        Path common = mark.first();
        for (Path folder : mark.folders()) {
            while (!folder.startsWith(common) && common.getParent() != null) {
                common = common.getParent();
            }
        }
        return common;
    }
}
