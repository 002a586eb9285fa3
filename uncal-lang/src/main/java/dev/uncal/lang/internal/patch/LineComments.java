package dev.uncal.lang.internal.patch;

import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.collection.List;

/**
 * The comments that go when an item is removed with its lines.
 *
 * @param above the lines directly above it, without their indentation
 * @param behind the rest of its last line
 */
public record LineComments(List<String> above, String behind) {
    public static final LineComments NONE = new LineComments(List.empty(), "");

    /** Of an item whose extent includes its separator. One that shares a line has none. */
    public static LineComments of(String text, TextLayout layout, Extent item) {
        if (!layout.ownsLines(item)) {
            return NONE;
        }
        String indent = layout.indent(item.start());
        return new LineComments(
                List.ofAll(text.substring(layout.linesStart(item), item.start())
                                .stripTrailing()
                                .lines())
                        .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line),
                text.substring(item.end(), layout.linesEnd(item.end())).stripTrailing());
    }
}
