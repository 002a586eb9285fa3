package dev.uncal.api.internal.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.uncal.runtime.internal.pairing.Subsequences;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the lines that differ. Myers' algorithm ("An O(ND) Difference Algorithm and Its Variations", 1986) is quadratic
 * when much has changed, so long texts are first cut at lines that occur once in each, as in Cohen's patience diff, and
 * it sees only short pieces: O(n log n) in all.
 */
final class LineDiff {
    private static final int SHORT = 2_000;
    private static final int PIECE = 100;
    private static final int NOT_UNIQUE = -1;

    private final TextLines before;
    private final TextLines after;
    private final List<ChangedLines> changes = new ArrayList<>();

    private LineDiff(TextLines before, TextLines after) {
        this.before = before;
        this.after = after;
    }

    static List<ChangedLines> between(TextLines before, TextLines after) {
        LineDiff search = new LineDiff(before, after);
        ChangedLines all = search.trim(new ChangedLines(0, before.count(), 0, after.count()));
        if (isShort(all)) {
            search.myers(all);
        } else {
            search.cutAtAnchors(all);
        }
        return search.changes;
    }

    private static boolean isShort(ChangedLines range) {
        return range.oldEnd() - range.oldStart() + range.newEnd() - range.newStart() <= SHORT;
    }

    private ChangedLines trim(ChangedLines range) {
        int most = Math.min(range.oldEnd() - range.oldStart(), range.newEnd() - range.newStart());
        int head = 0;
        while (head < most && before.same(range.oldStart() + head, after, range.newStart() + head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && before.same(range.oldEnd() - tail - 1, after, range.newEnd() - tail - 1)) {
            tail++;
        }
        return new ChangedLines(
                range.oldStart() + head, range.oldEnd() - tail, range.newStart() + head, range.newEnd() - tail);
    }

    private void cutAtAnchors(ChangedLines range) {
        Int2IntMap inOld = uniqueLines(before, range.oldStart(), range.oldEnd());
        Int2IntMap inNew = uniqueLines(after, range.newStart(), range.newEnd());
        IntArrayList olds = new IntArrayList();
        IntArrayList news = new IntArrayList();
        for (int line = range.oldStart(); line < range.oldEnd(); line++) {
            int hash = before.get(line).hashCode();
            int partner = inNew.getOrDefault(hash, NOT_UNIQUE);
            if (inOld.get(hash) == line && partner != NOT_UNIQUE && before.same(line, after, partner)) {
                olds.add(line);
                news.add(partner);
            }
        }
        int oldStart = range.oldStart();
        int newStart = range.newStart();
        for (int anchor : Subsequences.increasing(news.toIntArray()).stream().toArray()) {
            inPieces(new ChangedLines(oldStart, olds.getInt(anchor), newStart, news.getInt(anchor)));
            oldStart = olds.getInt(anchor) + 1;
            newStart = news.getInt(anchor) + 1;
        }
        inPieces(new ChangedLines(oldStart, range.oldEnd(), newStart, range.newEnd()));
    }

    private static Int2IntMap uniqueLines(TextLines lines, int start, int end) {
        Int2IntMap byHash = new Int2IntOpenHashMap(end - start);
        for (int line = start; line < end; line++) {
            int hash = lines.get(line).hashCode();
            byHash.put(hash, byHash.containsKey(hash) ? NOT_UNIQUE : line);
        }
        return byHash;
    }

    /** Without anchors a long range is cut blindly, which keeps the diff right though perhaps not the shortest. */
    private void inPieces(ChangedLines range) {
        ChangedLines rest = trim(range);
        while (!isShort(rest)) {
            int oldCut = Math.min(rest.oldStart() + PIECE, rest.oldEnd());
            int newCut = Math.min(rest.newStart() + PIECE, rest.newEnd());
            myers(new ChangedLines(rest.oldStart(), oldCut, rest.newStart(), newCut));
            rest = trim(new ChangedLines(oldCut, rest.oldEnd(), newCut, rest.newEnd()));
        }
        myers(rest);
    }

    private void myers(ChangedLines range) {
        if (range.oldStart() == range.oldEnd() && range.newStart() == range.newEnd()) {
            return;
        }
        List<String> olds = IntStream.range(range.oldStart(), range.oldEnd())
                .mapToObj(before::get)
                .toList();
        List<String> news = IntStream.range(range.newStart(), range.newEnd())
                .mapToObj(after::get)
                .toList();
        if (Collections.disjoint(new HashSet<>(olds), news)) {
            changes.add(range);
            return;
        }
        for (AbstractDelta<String> delta : DiffUtils.diff(olds, news).getDeltas()) {
            int oldStart = range.oldStart() + delta.getSource().getPosition();
            int newStart = range.newStart() + delta.getTarget().getPosition();
            changes.add(new ChangedLines(
                    oldStart,
                    oldStart + delta.getSource().size(),
                    newStart,
                    newStart + delta.getTarget().size()));
        }
    }
}
