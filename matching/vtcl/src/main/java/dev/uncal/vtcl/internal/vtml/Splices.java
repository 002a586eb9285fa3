package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, in its own offsets. One that starts inside an earlier one is dropped. */
final class Splices {
    private record Splice(int start, int end, String text) {}

    private final String text;
    private final String lineEnd;
    private final List<Splice> splices = new ArrayList<>();

    Splices(String text) {
        this.text = text;
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    }

    void replace(int start, int end, String replacement) {
        splices.add(new Splice(start, end, replacement));
    }

    void replace(Span span, String replacement) {
        replace(span.start(), span.end(), replacement);
    }

    /** A statement that has its lines to itself takes them along, with the comment at their end. */
    void remove(int start, int end) {
        int next = nextLine(end);
        if (startsLine(start) && next >= 0) {
            replace(blanksBefore(start), next, "");
        } else if (startsLine(start)) {
            replace(start, blanksAfter(end), "");
        } else {
            replace(blanksBefore(start), end, "");
        }
    }

    /** Removes a statement, and gives it as changed so far, with the comment at the end of its line. */
    String cut(int start, int end) {
        int next = startsLine(start) ? nextLine(end) : -1;
        String rest = next < 0 ? "" : text.substring(end, next).stripTrailing();
        String statement = apply(start, end) + rest;
        remove(start, end);
        return statement;
    }

    /** Adds lines after a statement, indented as it is, or on its line if that goes on. */
    void addAfter(int start, int end, List<String> lines) {
        int next = nextLine(end);
        String gap = next == text.length() && !text.endsWith("\n") ? lineEnd : "";
        int at = next < 0 ? end : next;
        replace(at, at, next < 0 ? " " + inline(lines) : gap + block(indentAt(start), lines));
    }

    void addBefore(int start, List<String> lines) {
        int at = startsLine(start) ? blanksBefore(start) : start;
        replace(at, at, startsLine(start) ? block(indentAt(start), lines) : inline(lines) + " ");
    }

    /** Adds lines to an entity whose declaration has its parenthesis or value end at {@code head}. */
    void addInside(int start, int head, int end, int brace, List<String> lines) {
        String inner = block(indentAt(start) + "  ", lines);
        if (brace < 0) {
            replace(end > head ? end - 1 : end, end, " {" + lineEnd + inner + indentAt(start) + "}");
        } else if (startsLine(brace)) {
            replace(blanksBefore(brace), blanksBefore(brace), inner);
        } else {
            replace(brace, brace, inline(lines) + " ");
        }
    }

    void append(List<String> lines) {
        String gap = text.isEmpty() || text.endsWith("\n") ? "" : lineEnd;
        replace(text.length(), text.length(), lines.isEmpty() ? "" : gap + block("", lines));
    }

    String apply() {
        return apply(0, text.length());
    }

    private String apply(int start, int end) {
        splices.sort(Comparator.comparingInt(Splice::start)
                .thenComparing(splice -> splice.end > splice.start)
                .thenComparingInt(splice -> -splice.end));
        StringBuilder out = new StringBuilder(end - start);
        int at = start;
        for (Splice splice : splices) {
            if (splice.start >= at && splice.end <= end) {
                out.append(text, at, splice.start).append(splice.text);
                at = splice.end;
            }
        }
        return out.append(text, at, end).toString();
    }

    private String block(String indent, List<String> lines) {
        return indent + String.join(lineEnd + indent, lines) + lineEnd;
    }

    /** A line that may end in a comment must still end. */
    private String inline(List<String> lines) {
        return String.join(
                " ",
                lines.stream()
                        .map(line -> line.strip() + (line.contains("//") ? lineEnd : ""))
                        .toList());
    }

    private String indentAt(int offset) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        return text.substring(start, blanksAfter(start));
    }

    private boolean startsLine(int offset) {
        return blanksBefore(offset) == 0 || text.charAt(blanksBefore(offset) - 1) == '\n';
    }

    /** Where the next line starts, if only blanks and a comment come before it; else -1. */
    private int nextLine(int offset) {
        int at = blanksAfter(offset);
        if (at < text.length()
                && text.charAt(at) != '\n'
                && !text.startsWith("\r\n", at)
                && !text.startsWith("//", at)) {
            return -1;
        }
        int feed = text.indexOf('\n', at);
        return feed < 0 ? text.length() : feed + 1;
    }

    private int blanksBefore(int offset) {
        int at = offset;
        while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
            at--;
        }
        return at;
    }

    private int blanksAfter(int offset) {
        int at = offset;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }
}
