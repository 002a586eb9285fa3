package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a {@link YamlTree} of the nodes that the parsers find, and ties each alias to its anchor. None is expanded. */
final class YamlTreeBuilder {
    /** A collection whose end has not been read. */
    private static final class Open {
        private final int item;
        private final boolean isMap;
        private final boolean isKey;
        private final NodeProperties prefix;
        private int children;
        private @Nullable IntList mergeKeys;

        Open(int item, boolean isMap, boolean isKey, NodeProperties prefix) {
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
    private record Anchored(int item, @Nullable YamlToken scalar, String tag, boolean isKey) {}

    private final SourceText source;
    private final Limits limits;
    private final ScalarLabels labels;
    private final YamlTree tree;
    private final Deque<Open> around = new ArrayDeque<>();
    private final IntArrayList roots = new IntArrayList();
    private Map<String, Anchored> anchors = new HashMap<>();
    private Open current;
    private int lastClosed;
    private int lastEnd;

    YamlTreeBuilder(SourceText source, Limits limits, ScalarLabels labels) {
        this.source = source;
        this.limits = limits;
        this.labels = labels;
        this.tree = new YamlTree(source);
        this.current = new Open(tree.add(ItemKind.STREAM, 0, 0, 0), false, false, NodeProperties.NONE);
    }

    /** Gives the item that will be the document's root. */
    int startDocument() {
        anchors = new HashMap<>();
        return tree.size();
    }

    void endDocument(int root, YamlTree.Document markers) {
        roots.add(root);
        tree.setDocument(root, markers);
    }

    YamlTree finish(boolean asDocuments) {
        int end = source.text().length();
        // A lone document stays even so, since a value that is put there belongs below its marker.
        while (tree.size() > (asDocuments ? 1 : 2) && isBareMarker(roots.topInt())) {
            tree.setTrailerStart(tree.document(roots.topInt()).start());
            tree.truncate(roots.popInt());
        }
        tree.setStream(asDocuments || roots.size() > 1);
        if (tree.size() == 1 && !asDocuments) {
            add(NodeProperties.NONE, YamlToken.empty(end));
            endDocument(1, new YamlTree.Document(end, YamlTree.NONE, false));
        }
        tree.close(YamlTree.STREAM, end);
        tree.trim();
        return tree;
    }

    /** Whether a document is a {@code ---} and nothing else, apart from comments. */
    private boolean isBareMarker(int root) {
        YamlTree.Document markers = tree.document(root);
        return tree.kind(root) == ItemKind.EMPTY
                && tree.start(root) == tree.end(root)
                && !markers.isClosed()
                && markers.markerEnd() == markers.start() + YamlCursor.MARKER_LENGTH;
    }

    /** Adds a key, a value or an element. */
    void add(NodeProperties prefix, YamlToken token) {
        if (token.kind() == ItemKind.ALIAS) {
            alias(prefix, token);
        } else if (token.kind().isCollection()) {
            collectionKey(prefix, token);
        } else {
            scalar(prefix, token.kind() == ItemKind.EMPTY && !prefix.isEmpty() ? YamlToken.empty(prefix.end()) : token);
        }
    }

    /** Adds the value of a key that has no colon. */
    void addMissingValue() {
        add(NodeProperties.NONE, YamlToken.empty(lastEnd));
    }

    /** Starts a collection, whose first bracket, dash or key is at a place. */
    void open(ItemKind kind, NodeProperties prefix, int content) {
        if (kind == ItemKind.FLOW_MAP) {
            TemplateMarks.refuseAt(source, content);
        }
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
        tree.close(closed.item, end);
        if (closed.mergeKeys != null) {
            tree.addHeir(closed.item, closed.mergeKeys);
        }
        if (closed.isKey) {
            add(closed.prefix, takeBack());
        } else if (tree.hasLinks(closed.item)) {
            link(closed.item);
        }
    }

    /** Removes the collection just closed, which has turned out to be a key. Keys are symbols, so its text names it. */
    YamlToken takeBack() {
        Span place = tree.span(lastClosed);
        IntList heirs = tree.heirs();
        if (tree.hasLinksAfter(lastClosed) || (!heirs.isEmpty() && heirs.getInt(heirs.size() - 1) >= lastClosed)) {
            throw linkInKey(place);
        }
        YamlToken key = new YamlToken(tree.kind(lastClosed), place.start(), place.end(), place.text());
        tree.truncate(lastClosed);
        current.children--;
        return key;
    }

    private void collectionKey(NodeProperties prefix, YamlToken key) {
        if (!prefix.anchor().isEmpty()) {
            throw linkInKey(new Span(source, key.start(), key.end()));
        }
        addItem(ItemKind.PLAIN, prefix.startOr(key.start()), key.end(), labels.ofKey(key));
    }

    private void scalar(NodeProperties prefix, YamlToken token) {
        boolean isKey = current.expectsKey();
        boolean isMerge = isKey && labels.isMerge(token, prefix.fullTag());
        int start = prefix.startOr(token.start());
        int label = isKey ? labels.ofKey(token) : labels.ofValue(token, prefix.fullTag(), start, token.end());
        int item = addItem(isMerge ? ItemKind.MERGE : token.kind(), start, token.end(), label);
        if (!prefix.isEmpty()) {
            describe(prefix, token.start(), new Anchored(item, token, prefix.fullTag(), isKey));
        }
        if (isMerge) {
            current.mergeKeys = current.mergeKeys == null ? new IntArrayList(1) : current.mergeKeys;
            current.mergeKeys.add(item);
        }
    }

    private void alias(NodeProperties prefix, YamlToken alias) {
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
        YamlToken scalar = target.scalar();
        boolean isKey = current.expectsKey();
        if (!isKey && !target.isKey()) {
            link(addItem(ItemKind.ALIAS, place.start(), place.end(), target.item()));
        } else if (scalar == null) {
            throw linkInKey(place);
        } else {
            int label = isKey ? labels.ofKey(scalar) : labels.ofValue(scalar, target.tag(), place.start(), place.end());
            int item = addItem(ItemKind.BORROWED, place.start(), place.end(), label);
            tree.setLender(item, target.item());
            link(item);
        }
    }

    private static UncalException linkInKey(Span place) {
        return UncalException.badInput(
                Diagnostic.at(place, "a key that is a map or a list cannot be read with anchors, aliases or <<")
                        .withHint("write the key as a string"));
    }

    private int addItem(ItemKind kind, int start, int end, int payload) {
        current.children++;
        lastEnd = end;
        return tree.add(kind, start, end, payload);
    }

    private void describe(NodeProperties prefix, int content, Anchored named) {
        tree.setProperties(
                named.item(),
                new YamlTree.Properties(prefix.anchor(), prefix.tag(), prefix.fullTag(), prefix.end(), content));
        if (!prefix.anchor().isEmpty()) {
            anchors.put(prefix.anchor(), named);
            link(named.item());
        }
    }

    private void link(int item) {
        tree.setLinked(item);
        tree.setLinked(current.item);
    }
}
