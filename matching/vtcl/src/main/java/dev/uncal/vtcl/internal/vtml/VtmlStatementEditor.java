package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.List;
import java.util.stream.Collectors;

/** Removes and adds VTML's statements, which may have several lines. The comments above a statement stay. */
final class VtmlStatementEditor {
    private final String text;
    private final String lineEnd;
    private final TextLayout layout;
    private final TextPatch patch;

    VtmlStatementEditor(SourceText source, TextPatch patch) {
        this.text = source.text();
        this.layout = new TextLayout(
                source, (whole, at) -> whole.startsWith("//", at) ? TextLayout.endOfLine(whole, at) : at);
        this.lineEnd = layout.lineEnd(0);
        this.patch = patch;
    }

    Extent extent(int start, int end) {
        return new Extent(Math.max(0, layout.skipBlanksBack(start) - 1), start, end);
    }

    void remove(List<Extent> statements) {
        layout.remove(patch, statements);
    }

    /** Removes a statement, and gives it as changed so far, with the comment at the end of its line. */
    String cut(Extent statement) {
        int end = layout.ownsLines(statement) ? layout.linesEnd(statement.end()) : statement.end();
        String changed = patch.extract(statement.start(), end).stripTrailing();
        remove(List.of(statement));
        return changed;
    }

    /** Adds lines after a statement, indented as it is, or on its line if that goes on. */
    void addAfter(Extent sibling, List<String> lines) {
        boolean goesOn = layout.linesEnd(sibling.end()) == TextLayout.SHARED;
        if (goesOn && layout.skipTrivia(sibling.end()) == text.length()) {
            append(layout.indent(sibling.start()), lines);
        } else {
            layout.addAfter(patch, sibling, goesOn ? inline(lines) : join(layout.indent(sibling.start()), lines));
        }
    }

    void addBefore(Extent sibling, List<String> lines) {
        boolean follows = layout.linesStart(sibling) == TextLayout.SHARED;
        layout.addBefore(patch, sibling, follows ? inline(lines) : join(layout.indent(sibling.start()), lines));
    }

    /** Adds lines to an entity whose declaration has its parenthesis or value end at {@code head}. */
    void addInside(Extent entity, int head, int brace, List<String> lines) {
        String indent = layout.indent(entity.start());
        String inner = indent + "  " + join(indent + "  ", lines) + lineEnd;
        if (brace < 0) {
            int end = entity.end();
            patch.replace(end > head ? end - 1 : end, end, " {" + lineEnd + inner + indent + "}");
            return;
        }
        int braceLine = layout.linesStart(extent(brace, brace + 1));
        if (braceLine == TextLayout.SHARED) {
            patch.insert(brace, inline(lines) + " ");
        } else {
            patch.insert(braceLine, inner);
        }
    }

    /** Adds lines at the end of the text. */
    void append(String indent, List<String> lines) {
        if (!lines.isEmpty()) {
            String gap = text.isEmpty() || TextLayout.isLineEnd(text.charAt(text.length() - 1)) ? "" : lineEnd;
            patch.insert(text.length(), gap + indent + join(indent, lines) + lineEnd);
        }
    }

    private String join(String indent, List<String> lines) {
        return String.join(lineEnd + indent, lines);
    }

    /** A line that may end in a comment must still end. */
    private String inline(List<String> lines) {
        return lines.stream()
                .map(line -> line.strip() + (line.contains("//") ? lineEnd : ""))
                .collect(Collectors.joining(" "));
    }
}
