package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.SlashComments;
import dev.uncal.formats.internal.tree.unfold.Notation;
import dev.uncal.formats.internal.tree.unfold.Pointers;
import dev.uncal.formats.internal.tree.unfold.TextBuffer;
import dev.uncal.formats.internal.tree.unfold.TreeSink;
import dev.uncal.formats.internal.tree.unfold.Unfolding;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;

/** Writes any graph as JSON or JSON Lines. */
final class JsonWriter implements TreeSink {
    private static final Notation JSON = new Notation(
            "JSON",
            true,
            (label, text) -> JsonScalars.canSpell(label)
                    || JsonScalars.typed(text, label).isDefined());

    /** Deeper parts stay on one line, or indentation would grow with the square of the depth. */
    private static final int MAX_INDENTED = 100;

    private final Unfolding tree;
    private final TextBuffer out;
    private final boolean inLines;

    /** In JSON Lines, whether each of the root's elements is a line. Otherwise the root is the only line. */
    private final boolean splitsRoot;

    private final Int2ObjectMap<String> pointers = new Int2ObjectOpenHashMap<>();
    private int depth;
    private boolean isFirst = true;
    private boolean followsKey;

    private final boolean showsComments;

    /** The text of the member or element whose value comes next. */
    private TypedText entry = TypedText.NONE;

    /** The comment for this line, which waits for the comma. */
    private String behind = "";

    private JsonWriter(Unfolding tree, WriteSettings settings, Appendable out, boolean inLines) {
        this.showsComments = settings.presentation().traits().contains(TextTrait.SLASH_COMMENTS);
        this.tree = tree;
        this.out = new TextBuffer(out);
        this.inLines = inLines;
        this.splitsRoot = inLines && tree.isList();
    }

    static void write(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        new JsonWriter(unfold(graph, settings), settings, out, false).write();
    }

    static void writeLines(Graph graph, WriteSettings settings, Appendable out) throws IOException {
        Unfolding tree = unfold(graph, settings);
        if (!tree.isEmpty()) {
            new JsonWriter(tree, settings, out, true).write();
        }
    }

    private static Unfolding unfold(Graph graph, WriteSettings settings) throws IOException {
        Presentation all = settings.presentation();
        Presentation shown = all.traits().remove(TextTrait.LEADING_ZEROS).isEmpty() ? new NumbersOnly(graph, all) : all;
        return Unfolding.of(graph, new WriteSettings(shown, settings.schema(), settings.limits()), JSON);
    }

    /** Spares a large view the search for the texts of its keys and strings. */
    private record NumbersOnly(Graph graph, Presentation all) implements Presentation {
        @Override
        public boolean isArray(int node) {
            return all.isArray(node);
        }

        @Override
        public TypedText textOf(int edge) {
            return JsonScalars.hasSeveralSpellings(graph.label(edge)) ? all.textOf(edge) : TypedText.NONE;
        }
    }

    private void write() throws IOException {
        tree.writeTo(this);
        endLine();
        out.add("\n");
        out.flush();
    }

    @Override
    public void open(boolean isArray, int node, TypedText text) throws IOException {
        writeHeader(text);
        if (depth > 0 || !splitsRoot) {
            item(isArray ? "[" : "{");
            noteBehind(entry.commentBehind());
        }
        depth++;
        isFirst = true;
    }

    @Override
    public void close(boolean isArray, TypedText text) throws IOException {
        writeBelow(text.commentsAtEnd());
        if (isIndented()) {
            endLine();
            out.newLine(depth - 1);
        }
        depth--;
        isFirst = false;
        if (depth > 0 || !splitsRoot) {
            out.add(isArray ? "]" : "}");
            writeAfter(text);
        }
    }

    @Override
    public void element(TypedText text) {
        entry = text;
    }

    @Override
    public void key(String key, TypedText text) throws IOException {
        entry = text;
        if (isEscaped(text)) {
            item(JsonScalars.typed(text, Label.symbol(key)).getOrElse(() -> JsonScalars.quote(key)));
        } else {
            string(key);
        }
        out.add(": ");
        followsKey = true;
    }

    @Override
    public void value(Label value, TypedText typed) throws IOException {
        writeHeader(typed);
        if (value instanceof Label.Text text && !isEscaped(typed)) {
            string(text.value());
        } else if (value instanceof Label.Real && fits(typed, value)) {
            item(typed.spelling().get().text());
        } else {
            item(
                    typed.isNone()
                            ? JsonScalars.spell(value)
                            : JsonScalars.typed(typed, value).getOrElse(() -> JsonScalars.spell(value)));
        }
        if (showsComments) {
            noteBehind(typed.commentBehind().orElse(entry.commentBehind()));
            writeBelow(depth == 0 ? typed.commentsAtEnd() : Option.none());
        }
    }

    /** Most strings go out without a quoted copy. */
    private void string(String text) throws IOException {
        if (JsonScalars.needsNoEscape(text)) {
            item("\"");
            out.add(text);
            out.add("\"");
        } else {
            item(JsonScalars.quote(text));
        }
    }

    @Override
    public void empty(boolean isArray, TypedText text) throws IOException {
        boolean opens = showsComments
                && !inLines
                && (text.commentsAtEnd().exists(List::nonEmpty)
                        || (isTyped(text.commentBehind()) && isTyped(entry.commentBehind())));
        if (opens) {
            open(isArray, UNNAMED, text);
            close(isArray, text);
        } else {
            writeHeader(text);
            item(isArray ? "[]" : "{}");
            noteBehind(entry.commentBehind());
            writeAfter(text);
        }
    }

    @Override
    public void reference(int node) throws IOException {
        if (!pointers.containsKey(node)) {
            List<String> path = inLines && !splitsRoot ? tree.pathTo(node).prepend("0") : tree.pathTo(node);
            pointers.put(node, JsonScalars.quote(Pointers.spell(path)));
        }
        item("{\"$ref\": " + pointers.get(node) + "}");
    }

    private void item(String text) throws IOException {
        if (!followsKey && depth > 0) {
            separate();
        }
        followsKey = false;
        isFirst = false;
        out.add(text);
    }

    private void separate() throws IOException {
        if (!isFirst) {
            out.add(startsRecord() ? "" : isIndented() ? "," : ", ");
        }
        if (isIndented() || (startsRecord() && !isFirst)) {
            endLine();
            out.newLine(margin());
        }
        writeAbove(entry);
    }

    private void writeHeader(TypedText root) throws IOException {
        if (depth == 0) {
            writeAbove(root);
        }
    }

    private void writeAbove(TypedText text) throws IOException {
        if (takesComments()) {
            for (String line : linesOf(text.commentsAbove())) {
                out.add(line);
                out.newLine(margin());
            }
        }
    }

    private void writeBelow(Option<List<String>> comments) throws IOException {
        if (takesComments()) {
            for (String line : linesOf(comments)) {
                endLine();
                out.newLine(margin());
                out.add(line);
            }
        }
    }

    /** The comment behind a closing bracket, and below the last one the end of the file. */
    private void writeAfter(TypedText list) throws IOException {
        if (showsComments && isTyped(list.commentBehind())) {
            List<String> lines = SlashComments.split(list.commentBehind().get());
            noteBehind(Option.some(lines.head()));
            writeBelow(Option.when(depth == 0, lines.tail()));
        }
    }

    /** On one line, an opening bracket's comment waits for the end of the record. */
    private void noteBehind(Option<String> comment) {
        if (takesComments() && isTyped(comment)) {
            behind = " " + SlashComments.writeBehind(comment.get());
        }
    }

    private void endLine() throws IOException {
        if (!behind.isEmpty()) {
            out.add(behind);
            behind = "";
        }
    }

    private boolean takesComments() {
        return showsComments && (depth == 0 || startsRecord() || (!inLines && depth < MAX_INDENTED));
    }

    private boolean startsRecord() {
        return splitsRoot && depth == 1;
    }

    private int margin() {
        return inLines ? 0 : depth;
    }

    private static List<String> linesOf(Option<List<String>> comments) {
        return comments.exists(List::nonEmpty)
                ? SlashComments.write(comments.get()).flatMap(SlashComments::split)
                : List.empty();
    }

    private static boolean isTyped(Option<String> comment) {
        return comment.exists(text -> !text.isEmpty());
    }

    private static boolean isEscaped(TypedText text) {
        return text.spelling().isDefined()
                && JsonScalars.hasNeedlessEscape(text.spelling().get().text());
    }

    private boolean isIndented() {
        return !inLines && depth <= MAX_INDENTED;
    }

    private static boolean fits(TypedText text, Label number) {
        return text.spelling().exists(spelling -> JsonScalars.spellsNumber(spelling.text(), number));
    }
}
