package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.TextBuffer;
import dev.uncal.formats.internal.tree.unfold.TreeSink;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.formats.internal.yaml.graph.SpellingCheck;
import dev.uncal.formats.internal.yaml.graph.SpellingCheck.Standing;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;

/** Writes any graph as one YAML document in block style, with the spellings, tags and comments that it is given. */
final class YamlWriter implements TreeSink {
    private static final Notation YAML = new Notation("YAML", false, (label, spelling) -> true);

    /** Deeper parts are in flow style, or indentation would grow with the square of the depth. */
    private static final int MAX_INDENTED = 100;

    /** YAML looks no further than 1,024 characters for the colon after a key that has no {@code ?} before it. */
    private static final int MAX_IMPLICIT_KEY = 1000;

    private static final int STEP = 2;

    private final TextBuffer out;
    private final Int2IntMap anchors = new Int2IntOpenHashMap();

    private int depth;
    private boolean isBlank = true;
    private boolean isFirst;

    /** Whether the next entry shares the line of its parent's dash. */
    private boolean followsDash;

    /** The comment for the line on which the current entry's collection opens, with the blank before it. */
    private String remark = "";

    /** Whether that comment stands behind a scalar too, as an alias's does in place of its anchor's. */
    private boolean entryOwnsLine;

    private YamlWriter(Appendable out) {
        this.out = new TextBuffer(out);
    }

    static void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        YamlWriter writer = new YamlWriter(out);
        Unfolding.of(graph, settings, YAML).writeTo(writer);
        writer.out.add("\n");
        writer.out.flush();
    }

    @Override
    public void open(boolean isArray, int node, TypedText text) throws IOException {
        header(text);
        if (node != UNNAMED) {
            anchors.put(node, anchors.size() + 1);
            word("&n" + anchors.get(node));
        }
        String tag = tagOf(text);
        word(tag);
        followsDash &= node == UNNAMED && tag.isEmpty() && remark.isEmpty();
        depth++;
        if (inFlow()) {
            word(isArray ? "[" : "{");
            followsDash = false;
        } else {
            out.add(remark);
        }
        isFirst = true;
    }

    @Override
    public void close(boolean isArray, TypedText text) throws IOException {
        if (inFlow()) {
            word(isArray ? "]" : "}");
        }
        comments(text.commentsAtEnd(), column());
        depth--;
    }

    @Override
    public void element(TypedText text) throws IOException {
        startEntry(inFlow() ? "" : "-", text);
        followsDash = true;
    }

    @Override
    public void key(String key, TypedText text) throws IOException {
        String spelled = ShownScalars.key(key, text, inFlow());
        boolean isExplicit = spelled.length() > MAX_IMPLICIT_KEY;
        startEntry(isExplicit ? "? " + spelled : spelled, text);
        if (isExplicit && !inFlow()) {
            out.newLine(depth - 1);
        }
        out.add(":");
    }

    @Override
    public void value(Label value, TypedText text) throws IOException {
        header(text);
        Standing standing = depth == 0 ? Standing.DOCUMENT : inFlow() ? Standing.IN_FLOW : Standing.IN_BLOCK;
        ShownScalars.Shown shown = ShownScalars.value(value, text, standing);
        word(shown.tag());
        String spelling = shown.spelling();
        String behind = entryOwnsLine ? remark : remarkOf(text);
        if (spelling.isEmpty()) {
            out.add(behind);
        } else {
            word(YamlSpellings.layOut(spelling, column(), STEP, behind));
        }
        // As far in as a block's lines, a comment would be one of them.
        endValue(text, YamlSpellings.isBlock(spelling) ? 1 : STEP);
    }

    @Override
    public void empty(boolean isArray, TypedText text) throws IOException {
        header(text);
        word(tagOf(text));
        word((isArray ? "[]" : "{}") + remark);
        endValue(text, STEP);
    }

    @Override
    public void reference(int node) throws IOException {
        word("*n" + anchors.get(node) + remark);
        followsDash = false;
    }

    private void startEntry(String start, TypedText text) throws IOException {
        if (inFlow() && !isFirst) {
            out.add(",");
        }
        if (!inFlow() && text.commentsAbove().exists(List::nonEmpty)) {
            if (depth == 1 && isFirst && !isBlank) {
                out.newLine(0);
            }
            // Above the first entry this leaves a blank line, without which the comments would be the file's.
            comments(text.commentsAbove(), column());
            isBlank = false;
            followsDash = false;
        }
        if (inFlow() || followsDash || isBlank) {
            word(start);
        } else {
            out.newLine(depth - 1);
            out.add(start);
        }
        remark = remarkOf(text);
        entryOwnsLine = text.commentBehind().isDefined();
        followsDash = false;
        isFirst = false;
    }

    private void endValue(TypedText text, int step) throws IOException {
        comments(text.commentsAtEnd(), depth == 0 ? 0 : column() + step);
        followsDash = false;
    }

    /** The comments above the root are those at the top of the file. */
    private void header(TypedText text) throws IOException {
        if (depth == 0) {
            for (String line : text.commentsAbove().getOrElse(List.empty())) {
                out.add(comment(line) + "\n");
            }
        }
    }

    private void comments(Option<List<String>> lines, int column) throws IOException {
        if (!inFlow() && lines.exists(List::nonEmpty)) {
            for (String line : lines.get()) {
                out.add("\n" + " ".repeat(column) + comment(line));
            }
        }
    }

    private String remarkOf(TypedText text) {
        String behind = text.commentBehind().getOrElse("");
        return behind.isEmpty() || inFlow() ? "" : " " + comment(behind);
    }

    /** Another format's comment may hold what would end a line here. */
    private static String comment(String text) {
        StringBuilder line = new StringBuilder("#");
        text.codePoints()
                .forEach(point -> line.appendCodePoint(point == '\t' || YamlScalars.isPrintable(point) ? point : ' '));
        return line.toString();
    }

    private static String tagOf(TypedText text) {
        String tag = text.tag().getOrElse("");
        return tag.isEmpty() || SpellingCheck.isTag(tag) ? tag : "";
    }

    private void word(String text) throws IOException {
        if (!text.isEmpty()) {
            out.add(isBlank ? "" : " ");
            out.add(text);
            isBlank = false;
        }
    }

    /** Of the open collection's keys or dashes. */
    private int column() {
        return STEP * (depth - 1);
    }

    private boolean inFlow() {
        return depth > MAX_INDENTED;
    }
}
