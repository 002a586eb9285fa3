package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes an {@link Outline} of the nodes that the parsers find, and ties each alias to its anchor. None is expanded. */
final class OutlineBuilder {
    /** A collection whose end has not been read. */
    private static final class Open {
        private final int item;
        private final boolean isMap;
        private final boolean isKey;
        private final Prefix prefix;
        private int children;
        private int mergeKey = Outline.NONE;

        Open(int item, boolean isMap, boolean isKey, Prefix prefix) {
            this.item = item;
            this.isMap = isMap;
            this.isKey = isKey;
            this.prefix = prefix;
        }

        boolean expectsKey() {
            return isMap && children % 2 == 0;
        }
    }

    /** What an anchor names; the token is that of a scalar. */
    private record Anchored(int item, @Nullable Token scalar, String tag, boolean isKey) {}

    private final SourceText source;
    private final Limits limits;
    private final ScalarLabels labels;
    private final Outline outline;
    private final Deque<Open> around = new ArrayDeque<>();
    private Map<String, Anchored> anchors = new HashMap<>();
    private Open current;
    private int lastClosed;
    private int lastEnd;

    OutlineBuilder(SourceText source, Limits limits, ScalarLabels labels) {
        this.source = source;
        this.limits = limits;
        this.labels = labels;
        this.outline = new Outline(source);
        this.current = new Open(outline.add(Kind.STREAM, 0, 0, 0), false, false, Prefix.NONE);
    }

    /** Gives the item that will be the document's root. */
    int startDocument() {
        anchors = new HashMap<>();
        return outline.size();
    }

    void endDocument(int root, Outline.Document markers) {
        outline.setDocument(root, markers);
    }

    Outline finish() {
        int end = source.text().length();
        if (outline.size() == 1) {
            add(Prefix.NONE, Token.empty(end));
            endDocument(1, new Outline.Document(end, Outline.NONE, false));
        }
        outline.close(Outline.STREAM, end);
        outline.trim();
        return outline;
    }

    /** Adds a key, a value or an element. */
    void add(Prefix prefix, Token token) {
        if (token.kind() == Kind.ALIAS) {
            alias(prefix, token);
        } else if (token.kind().isCollection()) {
            collectionKey(prefix, token);
        } else {
            scalar(prefix, token.kind() == Kind.EMPTY && !prefix.isEmpty() ? Token.empty(prefix.end()) : token);
        }
    }

    /** Adds the value of a key that has no colon. */
    void addMissingValue() {
        add(Prefix.NONE, Token.empty(lastEnd));
    }

    /** Starts a collection, whose first bracket, dash or key is at a place. */
    void open(Kind kind, Prefix prefix, int content) {
        limits.checkDepth(around.size() + 1, new Span(source, content, content + 1));
        boolean isKey = current.expectsKey();
        int item = addItem(kind, prefix.startOr(content), content, 0);
        if (!prefix.isEmpty()) {
            describe(prefix, content, new Anchored(item, null, prefix.fullTag(), isKey));
        }
        around.push(current);
        current = new Open(item, kind.isMap(), isKey, prefix);
    }

    /** Ends a collection that has no closing bracket. */
    void closeAtLastItem() {
        close(lastEnd);
    }

    void close(int end) {
        Open closed = current;
        current = around.pop();
        lastClosed = closed.item;
        lastEnd = end;
        outline.close(closed.item, end);
        if (closed.mergeKey != Outline.NONE) {
            outline.addHeir(closed.item, closed.mergeKey);
        }
        if (closed.isKey) {
            add(closed.prefix, takeBack());
        } else if (outline.hasLinks(closed.item)) {
            link(closed.item);
        }
    }

    /** Removes the collection just closed, which has turned out to be a key. Keys are symbols, so its text names it. */
    Token takeBack() {
        Span place = outline.span(lastClosed);
        IntList heirs = outline.heirs();
        if (outline.hasLinksAfter(lastClosed) || (!heirs.isEmpty() && heirs.getInt(heirs.size() - 1) >= lastClosed)) {
            throw linkInKey(place);
        }
        Token key = new Token(outline.kind(lastClosed), place.start(), place.end(), place.text());
        outline.truncate(lastClosed);
        current.children--;
        return key;
    }

    private void collectionKey(Prefix prefix, Token key) {
        if (!prefix.anchor().isEmpty()) {
            throw linkInKey(new Span(source, key.start(), key.end()));
        }
        addItem(Kind.PLAIN, prefix.startOr(key.start()), key.end(), labels.ofKey(key));
    }

    private void scalar(Prefix prefix, Token token) {
        boolean isKey = current.expectsKey();
        boolean isMerge = isKey && labels.isMerge(token, prefix.fullTag());
        int start = prefix.startOr(token.start());
        int label = isKey ? labels.ofKey(token) : labels.ofValue(token, prefix.fullTag(), start, token.end());
        int item = addItem(isMerge ? Kind.MERGE : token.kind(), start, token.end(), label);
        if (!prefix.isEmpty()) {
            describe(prefix, token.start(), new Anchored(item, token, prefix.fullTag(), isKey));
        }
        if (isMerge) {
            mergeKey(item);
        }
    }

    private void mergeKey(int key) {
        if (current.mergeKey != Outline.NONE) {
            throw UncalException.badInput(Members.duplicate("<<", outline.span(current.mergeKey), outline.span(key))
                    .withHint("merge several maps with one key, as in <<: [*a, *b]"));
        }
        current.mergeKey = key;
    }

    private void alias(Prefix prefix, Token alias) {
        Span place = new Span(source, alias.start(), alias.end());
        String name = place.text().substring(1);
        Anchored target = anchors.get(name);
        if (!prefix.isEmpty()) {
            throw UncalException.badInput(Diagnostic.at(place, "malformed YAML: an alias takes no anchor and no tag")
                    .withHint("remove what stands before it"));
        } else if (target == null) {
            throw UncalException.badInput(Diagnostic.at(place, "there is no anchor &" + name + " before this alias")
                    .withHint("an anchor comes first, in the same document; quote a string that starts with *"));
        }
        Token scalar = target.scalar();
        boolean isKey = current.expectsKey();
        if (!isKey && !target.isKey()) {
            link(addItem(Kind.ALIAS, place.start(), place.end(), target.item()));
        } else if (scalar == null) {
            throw linkInKey(place);
        } else {
            int label = isKey ? labels.ofKey(scalar) : labels.ofValue(scalar, target.tag(), place.start(), place.end());
            int item = addItem(Kind.BORROWED, place.start(), place.end(), label);
            outline.setLender(item, target.item());
            link(item);
        }
    }

    private static UncalException linkInKey(Span place) {
        return UncalException.badInput(
                Diagnostic.at(place, "a key that is a map or a list cannot be read with anchors, aliases or <<")
                        .withHint("write the key as a string"));
    }

    private int addItem(Kind kind, int start, int end, int payload) {
        current.children++;
        lastEnd = end;
        return outline.add(kind, start, end, payload);
    }

    private void describe(Prefix prefix, int content, Anchored named) {
        outline.setProperties(
                named.item(), new Outline.Properties(prefix.anchor(), prefix.tag(), prefix.end(), content));
        if (!prefix.anchor().isEmpty()) {
            anchors.put(prefix.anchor(), named);
            link(named.item());
        }
    }

    private void link(int item) {
        outline.setLinked(item);
        outline.setLinked(current.item);
    }
}
