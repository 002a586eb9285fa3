package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.TextBuffer;
import dev.uncal.formats.internal.tree.unfold.TreeSink;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.BitSet;

/** Writes any graph as one YAML document in block style. */
final class YamlWriter implements TreeSink {
    private static final Notation YAML = new Notation("YAML", false, (label, spelling) -> true);

    /** Deeper parts are in flow style, or indentation would grow with the square of the depth. */
    private static final int MAX_INDENTED = 100;

    /** YAML looks no further than 1,024 characters for the colon after a key that has no {@code ?} before it. */
    private static final int MAX_IMPLICIT_KEY = 1000;

    private final TextBuffer out;
    private final Int2IntMap anchors = new Int2IntOpenHashMap();

    /** Which of the open collections are sequences, by depth from 1. */
    private final BitSet sequences = new BitSet();

    private int depth;
    private boolean isBlank = true;
    private boolean isFirst;

    /** Whether the next entry shares the line of its parent's dash. */
    private boolean followsDash;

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
        startValue();
        if (node != UNNAMED) {
            anchors.put(node, anchors.size() + 1);
            word("&n" + anchors.get(node));
        }
        followsDash = sequences.get(depth) && node == UNNAMED;
        sequences.set(++depth, isArray);
        if (inFlow()) {
            word(isArray ? "[" : "{");
            followsDash = false;
        }
        isFirst = true;
    }

    @Override
    public void close(boolean isArray, TypedText text) throws IOException {
        if (inFlow()) {
            word(isArray ? "]" : "}");
        }
        depth--;
    }

    @Override
    public void element(TypedText text) {}

    @Override
    public void key(String key, TypedText text) throws IOException {
        String spelled = YamlScalars.spell(key, inFlow());
        boolean isExplicit = spelled.length() > MAX_IMPLICIT_KEY;
        startEntry(isExplicit ? "? " + spelled : spelled);
        if (isExplicit && !inFlow()) {
            out.newLine(depth - 1);
        }
        out.add(":");
    }

    @Override
    public void value(Label value, TypedText typed) throws IOException {
        Option<String> spelling = typed.spelling()
                .map(TypedText.Spelling::text)
                .filter(text -> value instanceof Label.Int || value instanceof Label.Real);
        startValue();
        if (value instanceof Label.Text text && depth > 0 && !inFlow() && suitsLiteralStyle(text.value())) {
            literal(text.value());
        } else if (spelling.isDefined() && YamlScalars.resolve(spelling.get()).equals(value)) {
            word(spelling.get());
        } else {
            word(YamlScalars.spell(value, inFlow()));
        }
    }

    @Override
    public void empty(boolean isArray, TypedText text) throws IOException {
        startValue();
        word(isArray ? "[]" : "{}");
    }

    @Override
    public void reference(int node) throws IOException {
        startValue();
        word("*n" + anchors.get(node));
    }

    private void startValue() throws IOException {
        if (sequences.get(depth)) {
            startEntry(inFlow() ? "" : "-");
        }
    }

    private void startEntry(String text) throws IOException {
        if (inFlow() && !isFirst) {
            out.add(",");
        }
        if (inFlow() || followsDash || isBlank) {
            word(text);
        } else {
            out.newLine(depth - 1);
            out.add(text);
        }
        followsDash = false;
        isFirst = false;
    }

    private void word(String text) throws IOException {
        if (!isBlank && !text.isEmpty()) {
            out.add(" ");
        }
        out.add(text);
        isBlank = false;
    }

    private void literal(String text) throws IOException {
        word(text.endsWith("\n") ? "|" : "|-");
        for (String line : text.lines().toList()) {
            out.newLine(line.isEmpty() ? 0 : depth);
            out.add(line);
        }
    }

    private boolean inFlow() {
        return depth > MAX_INDENTED;
    }

    /** Several lines that need no indicator of indentation, and have no white space that an editor would trim. */
    private static boolean suitsLiteralStyle(String text) {
        return text.indexOf('\n') > 0
                && !text.startsWith(" ")
                && !text.endsWith(" ")
                && !text.endsWith("\n\n")
                && !text.contains(" \n")
                && text.codePoints().allMatch(point -> point == '\n' || YamlScalars.isPrintable(point));
    }
}
