package dev.uncal.lang.internal.syntax;

import io.vavr.collection.List;

/**
 * Text with optional line breaks, after Wadler, "A prettier printer" (2003). A group stays on one line if it fits, and
 * else takes all of its own breaks. Widths are summed as a layout is built, so rendering takes linear time.
 */
sealed interface Layout {
    /** A space, or a line break. */
    static Layout space() {
        return new Break(" ");
    }

    /** Nothing, or a line break. */
    static Layout joint() {
        return new Break("");
    }

    /** The length on one line. */
    long width();

    static Layout text(String text) {
        return new Text(text);
    }

    static Layout concat(Layout... parts) {
        return block(Kind.PLAIN, List.of(parts));
    }

    static Layout group(Layout... parts) {
        return block(Kind.GROUP, List.of(parts));
    }

    static Layout indent(Layout... parts) {
        return block(Kind.INDENTED, List.of(parts));
    }

    static Layout join(List<Layout> parts, Layout separator) {
        return block(Kind.PLAIN, parts.intersperse(separator));
    }

    /** Items between brackets: all on one line, or one to a line. */
    static Layout bracket(String open, List<Layout> items, String close) {
        return group(text(open), indent(joint(), join(items, concat(text(","), space()))), joint(), text(close));
    }

    static Layout parenthesizeIf(boolean needed, Layout inside) {
        return needed ? concat(text("("), indent(inside), text(")")) : inside;
    }

    private static Layout block(Kind kind, List<Layout> parts) {
        long width = 0;
        for (Layout part : parts) {
            width += part.width();
        }
        return new Block(kind, parts, width);
    }

    default String render(long pageWidth) {
        Page page = new Page(pageWidth);
        page.write(this, 0, false);
        return page.out.toString();
    }

    enum Kind {
        PLAIN,
        GROUP,
        INDENTED
    }

    record Text(String text) implements Layout {
        @Override
        public long width() {
            return text.length();
        }
    }

    record Break(String unbroken) implements Layout {
        @Override
        public long width() {
            return unbroken.length();
        }
    }

    record Block(Kind kind, List<Layout> parts, long width) implements Layout {}

    /** The text written so far. */
    final class Page {
        private static final int STEP = 2;

        /** Beyond this, indentation would leave no room for text. */
        private static final int DEEPEST = 60;

        private final StringBuilder out = new StringBuilder();
        private final long width;
        private int lineStart;

        private Page(long width) {
            this.width = width;
        }

        private void write(Layout layout, int indentation, boolean flat) {
            if (layout instanceof Block block) {
                boolean fits =
                        flat || (block.kind() == Kind.GROUP && out.length() - lineStart + block.width() <= width);
                int inner = block.kind() == Kind.INDENTED ? Math.min(indentation + STEP, DEEPEST) : indentation;
                for (Layout part : block.parts()) {
                    write(part, inner, fits);
                }
            } else if (layout instanceof Text text) {
                out.append(text.text());
            } else if (flat) {
                out.append(((Break) layout).unbroken());
            } else {
                lineStart = out.append('\n').length();
                out.append(" ".repeat(indentation));
            }
        }
    }
}
