package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The statements of one file, in flat tables rather than an object each. A statement is a run of names, its head and then
 * its arguments, and a name is a run of words. All three are numbered through the file.
 */
final class StatementTable {
    static final int NONE = -1;

    private final SourceText source;
    private final Limits limits;
    private final ArrayList<String> words = new ArrayList<>();
    private final IntArrayList wordStarts = new IntArrayList();
    private final IntArrayList firstWords = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final ArrayList<StatementForm> forms = new ArrayList<>();
    private final IntArrayList blocks = new IntArrayList();
    private final IntArrayList closers = new IntArrayList();
    private final IntArrayList values = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final Int2IntMap braces = new Int2IntOpenHashMap();
    private final IntArrayList open = new IntArrayList();
    private Map<String, String> pool = new HashMap<>();
    private int closed;

    /** For each name, the element that it stands for, once that is known. */
    private int[] meanings = {};

    private StatementTable(SourceText source, Limits limits) {
        this.source = source;
        this.limits = limits;
    }

    static StatementTable parse(SourceText source, Limits limits) {
        StatementTable outline = new StatementTable(source, limits);
        try {
            new Vtml(outline).File();
        } catch (ParseException impasse) {
            throw UncalException.badInput(VtmlSyntaxErrors.explain(source, impasse));
        }
        return outline;
    }

    void begin() {
        heads.add(firstWords.size());
        blocks.add(open.isEmpty() ? NONE : open.topInt());
    }

    void beginName() {
        firstWords.add(words.size());
    }

    void word(String image, int start) {
        String word = image.charAt(0) == '\'' ? Quoting.unquote(source, start) : image;
        if (word.isEmpty()) {
            throw UncalException.badInput(Diagnostic.at(new Span(source, start, start + 2), "a name cannot be empty"));
        }
        String known = pool.putIfAbsent(word, word);
        words.add(known == null ? word : known);
        wordStarts.add(start);
    }

    void directive(int end) {
        int statement = size() - 1;
        StatementForm form = keyword(head(statement)).equals("import") ? StatementForm.IMPORT : StatementForm.NAMESPACE;
        boolean follows = statement > 0
                && form(statement - 1) != StatementForm.IMPORT
                && form(statement - 1) != StatementForm.NAMESPACE;
        if (follows || (form == StatementForm.NAMESPACE && forms.contains(StatementForm.NAMESPACE))) {
            throw error(head(statement), "this comes too late", "a file starts with one namespace and its imports");
        }
        add(form, end, NONE, end);
    }

    void declaration(int nestings, int closer, int value, int end, boolean opens) {
        int statement = size() - 1;
        StatementForm form = StatementForms.of(this, statement, nestings);
        if (form != StatementForm.ENTITY && (opens || value != NONE)) {
            throw error(head(statement), "only an entity has " + (opens ? "contents" : "a value"), "end this with ;");
        } else if (form == StatementForm.ENTITY && length(argument(statement, 0)) > 1) {
            throw error(
                    argument(statement, 0),
                    "an entity's name cannot be qualified",
                    "declare it inside its container, or put a name with dots in single quotes");
        }
        add(form, closer, value, end);
        if (opens) {
            open.add(statement);
            limits.checkDepth(open.size(), new Span(source, end - 1, end));
        }
    }

    private void add(StatementForm form, int closer, int value, int end) {
        forms.add(form);
        closers.add(closer);
        values.add(value);
        ends.add(end);
    }

    void close(int brace) {
        if (open.isEmpty()) {
            throw UncalException.badInput(Diagnostic.at(new Span(source, brace, brace + 1), "this } closes nothing"));
        }
        closed = open.popInt();
        braces.put(closed, brace);
        extendClosed(brace + 1);
    }

    void extendClosed(int end) {
        ends.set(closed, end);
    }

    void finish() {
        if (!open.isEmpty()) {
            int end = end(open.topInt());
            throw UncalException.badInput(Diagnostic.at(new Span(source, end - 1, end), "this { is never closed"));
        }
        pool = Map.of();
        meanings = new int[firstWords.size()];
        Arrays.fill(meanings, NONE);
    }

    SourceText source() {
        return source;
    }

    /** The number of statements. */
    int size() {
        return heads.size();
    }

    int nameCount() {
        return firstWords.size();
    }

    StatementForm form(int statement) {
        return forms.get(statement);
    }

    /** The statement in whose braces this one stands, if any. */
    int block(int statement) {
        return blocks.getInt(statement);
    }

    int head(int statement) {
        return heads.getInt(statement);
    }

    int argument(int statement, int index) {
        return head(statement) + 1 + index;
    }

    int arguments(int statement) {
        return (statement + 1 < size() ? head(statement + 1) : nameCount()) - head(statement) - 1;
    }

    /** The offset after the closing parenthesis. */
    int closer(int statement) {
        return closers.getInt(statement);
    }

    /** The offset of the value's opening quote, if there is a value. */
    int value(int statement) {
        return values.getInt(statement);
    }

    /** The offset after the semicolon, or after the closing brace. */
    int end(int statement) {
        return ends.getInt(statement);
    }

    /** The offset of the closing brace, if there is one. */
    int brace(int statement) {
        return braces.getOrDefault(statement, NONE);
    }

    int length(int name) {
        return (name + 1 < nameCount() ? firstWords.getInt(name + 1) : words.size()) - firstWords.getInt(name);
    }

    String wordOf(int name, int index) {
        return words.get(firstWords.getInt(name) + index);
    }

    String last(int name) {
        return wordOf(name, length(name) - 1);
    }

    List<String> path(int name) {
        return List.ofAll(words.subList(firstWords.getInt(name), firstWords.getInt(name) + length(name)));
    }

    /** The name as a keyword would be spelled, or nothing if it cannot be one. */
    String keyword(int name) {
        if (isQuoted(name, 0) || (length(name) > 1 && !wordOf(name, 0).equals("vpm"))) {
            return "";
        }
        return length(name) == 1 ? wordOf(name, 0) : Quoting.name(path(name));
    }

    boolean isQuoted(int name, int index) {
        return source.text().charAt(wordStarts.getInt(firstWords.getInt(name) + index)) == '\'';
    }

    Span span(int name, int index) {
        int start = wordStarts.getInt(firstWords.getInt(name) + index);
        int end = isQuoted(name, index)
                ? Quoting.end(source.text(), start)
                : start + wordOf(name, index).length();
        return new Span(source, start, end);
    }

    Span span(int name) {
        return span(name, 0).to(span(name, length(name) - 1));
    }

    int meaning(int name) {
        return meanings[name];
    }

    int mean(int name, int element) {
        meanings[name] = element;
        return element;
    }

    /** The element that a statement declares, or that its first argument names. */
    int subject(int statement) {
        return meaning(argument(statement, 0));
    }

    UncalException error(int name, String message, String hint) {
        return UncalException.badInput(Diagnostic.at(span(name), message).withHint(hint));
    }
}
