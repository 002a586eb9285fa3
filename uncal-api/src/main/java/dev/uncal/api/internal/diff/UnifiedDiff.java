package dev.uncal.api.internal.diff;

import java.util.List;

/** Lays out a difference as {@code diff -u} does, so that {@code patch} applies it whatever the line ends are. */
public final class UnifiedDiff {
    private static final int CONTEXT = 3;

    private final TextLines before;
    private final TextLines after;
    private final StringBuilder out = new StringBuilder();

    private UnifiedDiff(TextLines before, TextLines after) {
        this.before = before;
        this.after = after;
    }

    /** The diff of two versions of a file, which is empty if they are equal. */
    public static String of(String name, String before, String after) {
        return of(name, name, before, after);
    }

    /** The same, for a file that has another name afterwards. */
    public static String of(String oldName, String newName, String before, String after) {
        return before.equals(after)
                ? ""
                : new UnifiedDiff(new TextLines(before), new TextLines(after)).write(oldName, newName);
    }

    /** A tab tells patch where a name with spaces ends. */
    private static String header(String name) {
        return name.contains(" ") ? name + "\t\n" : name + "\n";
    }

    private String write(String oldName, String newName) {
        out.append("--- ").append(header(oldName)).append("+++ ").append(header(newName));
        List<ChangedLines> changes = LineDiff.between(before, after);
        int first = 0;
        for (int next = 1; next <= changes.size(); next++) {
            if (next == changes.size()
                    || changes.get(next).oldStart() - changes.get(next - 1).oldEnd() > 2 * CONTEXT) {
                hunk(changes.subList(first, next));
                first = next;
            }
        }
        return out.toString();
    }

    private void hunk(List<ChangedLines> changes) {
        ChangedLines first = changes.get(0);
        ChangedLines last = changes.get(changes.size() - 1);
        int lead = Math.min(CONTEXT, first.oldStart());
        int trail = Math.min(CONTEXT, before.count() - last.oldEnd());
        out.append("@@ -").append(range(first.oldStart() - lead, last.oldEnd() + trail));
        out.append(" +")
                .append(range(first.newStart() - lead, last.newEnd() + trail))
                .append(" @@\n");
        int shown = first.oldStart() - lead;
        for (ChangedLines change : changes) {
            lines(' ', before, shown, change.oldStart());
            lines('-', before, change.oldStart(), change.oldEnd());
            lines('+', after, change.newStart(), change.newEnd());
            shown = change.oldEnd();
        }
        lines(' ', before, shown, shown + trail);
    }

    private static String range(int start, int end) {
        int length = end - start;
        return length == 1 ? Integer.toString(end) : (length == 0 ? start : start + 1) + "," + length;
    }

    private void lines(char sign, TextLines text, int start, int end) {
        for (int i = start; i < end; i++) {
            String line = text.get(i);
            out.append(sign).append(line).append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
        }
    }
}
