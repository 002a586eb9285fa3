package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Turns the parser's events into an {@link Outline}, in linear time. No alias is expanded. */
final class OutlineReader {
    /** A collection whose end has not been read. */
    private static final class Open {
        private final int item;
        private final boolean isKey;
        private int children;
        private int mergeKey = Outline.NONE;

        Open(int item, boolean isKey) {
            this.item = item;
            this.isKey = isKey;
        }
    }

    /** What an anchor names; the event is that of a scalar. */
    private record Anchored(int item, @Nullable ScalarEvent scalar, boolean isKey) {}

    private final SourceText source;
    private final Limits limits;
    private final GraphBuilder labels;
    private final Lines lines;
    private final Events events;
    private final Outline outline;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int lastEnd;
    private int root;
    private int documentStart;
    private int markerEnd;

    private OutlineReader(SourceText source, Limits limits, GraphBuilder labels) {
        this.source = source;
        this.limits = limits;
        this.labels = labels;
        this.lines = new Lines(source.text());
        this.events = new Events(source);
        this.outline = new Outline(source);
    }

    /** The outline, whose labels are numbered by the builder. */
    static Outline read(SourceText source, Limits limits, GraphBuilder labels) {
        return new OutlineReader(source, limits, labels).read();
    }

    private Outline read() {
        open.push(new Open(outline.add(Kind.STREAM, 0, 0, 0), false));
        for (Event event = events.next(); event.getEventId() != Event.ID.StreamEnd; event = events.next()) {
            switch (event.getEventId()) {
                case DocumentStart -> startDocument((DocumentStartEvent) event);
                case DocumentEnd -> endDocument((DocumentEndEvent) event);
                case Scalar -> scalar((ScalarEvent) event);
                case Alias -> alias((AliasEvent) event);
                case MappingStart, SequenceStart -> startCollection((CollectionStartEvent) event);
                case MappingEnd, SequenceEnd -> endCollection(event);
                default -> {}
            }
        }
        if (outline.size() == 1) {
            int end = source.text().length();
            int nothing = outline.add(Kind.EMPTY, end, end, labels.intern(Label.NULL));
            outline.setDocument(nothing, new Outline.Document(end, Outline.NONE, false));
        }
        outline.close(Outline.STREAM, source.text().length());
        outline.trim();
        return outline;
    }

    private void startDocument(DocumentStartEvent event) {
        anchors.clear();
        root = outline.size();
        documentStart = events.start(event);
        lastEnd = events.end(event);
        markerEnd = event.isExplicit() ? lastEnd : Outline.NONE;
    }

    private void endDocument(DocumentEndEvent event) {
        outline.setDocument(root, new Outline.Document(documentStart, markerEnd, event.isExplicit()));
    }

    private void scalar(ScalarEvent event) {
        boolean isKey = expectsKey();
        Kind kind = isKey && Tags.isMerge(event) ? Kind.MERGE : kindOf(event);
        int start = events.start(event);
        int end = events.end(event);
        Outline.Properties written = properties(event, event.getTag().isPresent(), start, kind == Kind.EMPTY);
        if (kind.isBlockScalar()) {
            end = lines.blockScalarEnd(written == null ? start : written.contentStart(), end, event.getValue());
        } else if (kind == Kind.EMPTY && written == null) {
            start = emptyPlace(isKey, start);
            end = start;
        }
        if (event.isPlain() && lines.at(end) == '}' && event.getValue().matches("[-?:]")) {
            // SnakeYAML lets this pass only before a brace, so no member could be added after it.
            throw UncalException.badInput(
                    Diagnostic.at(new Span(source, end - 1, end), "malformed YAML: a lone indicator is no value")
                            .withHint("put it in quotes"));
        }
        Label label = isKey ? Label.symbol(event.getValue()) : Tags.labelOf(event, new Span(source, start, end));
        int item = add(kind, start, end, labels.intern(label));
        describe(written, new Anchored(item, event, isKey));
        if (kind == Kind.MERGE) {
            mergeKey(item);
        }
    }

    /** An empty value stands right after its indicator. Without one, the parser puts it at the next token. */
    private int emptyPlace(boolean isKey, int marked) {
        int indicator = lines.skipTrivia(lastEnd);
        boolean isIndicated = indicator == marked - 1 && "-:?".indexOf(lines.at(indicator)) >= 0;
        return isKey || isIndicated ? marked : lastEnd;
    }

    private void mergeKey(int key) {
        Open map = open.element();
        if (map.mergeKey != Outline.NONE) {
            throw UncalException.badInput(Members.duplicate("<<", outline.span(map.mergeKey), outline.span(key))
                    .withHint("merge several maps with one key, as in <<: [*a, *b]"));
        }
        map.mergeKey = key;
    }

    private void alias(AliasEvent event) {
        String name = event.getAlias().getValue();
        Span place = new Span(source, events.start(event), events.end(event));
        Anchored target = anchors.get(name);
        if (target == null) {
            throw UncalException.badInput(Diagnostic.at(place, "there is no anchor &" + name + " before this alias")
                    .withHint("an anchor comes first, in the same document; quote a string that starts with *"));
        }
        ScalarEvent scalar = target.scalar();
        boolean isKey = expectsKey();
        if (!isKey && !target.isKey()) {
            link(add(Kind.ALIAS, place.start(), place.end(), target.item()));
        } else if (scalar == null) {
            throw linkInKey(place);
        } else {
            Label label = isKey ? Label.symbol(scalar.getValue()) : Tags.labelOf(scalar, place);
            int item = add(Kind.BORROWED, place.start(), place.end(), labels.intern(label));
            outline.setLender(item, target.item());
            link(item);
        }
    }

    private void startCollection(CollectionStartEvent event) {
        boolean isKey = expectsKey();
        int start = events.start(event);
        Outline.Properties written = properties(event, event.getTag().isPresent(), start, false);
        int content = written == null ? start : written.contentStart();
        limits.checkDepth(open.size(), new Span(source, content, content + 1));
        Kind kind = kindOf(event, events.end(event) > content, lines.at(content));
        int item = add(kind, start, kind.isFlow() ? events.end(event) : content, 0);
        describe(written, new Anchored(item, null, isKey));
        open.push(new Open(item, isKey));
    }

    private void endCollection(Event event) {
        Open closed = open.pop();
        Kind kind = outline.kind(closed.item);
        lastEnd = kind.isFlow() && kind != Kind.PAIR ? events.end(event) : lastEnd;
        outline.close(closed.item, lastEnd);
        if (closed.isKey) {
            flattenKey(closed.item);
        } else if (outline.hasLinks(closed.item)) {
            link(closed.item);
        }
        if (closed.mergeKey != Outline.NONE) {
            if (closed.isKey || open.stream().anyMatch(outer -> outer.isKey)) {
                throw linkInKey(outline.span(closed.mergeKey));
            }
            outline.addHeir(closed.item, closed.mergeKey);
        }
    }

    /** Keys are symbols, so a collection that serves as one is named by its text. */
    private void flattenKey(int key) {
        Span place = outline.span(key);
        if (outline.hasLinks(key)) {
            throw linkInKey(place);
        }
        int start = outline.start(key);
        outline.truncate(key);
        outline.add(Kind.PLAIN, start, place.end(), labels.intern(Label.symbol(place.text())));
    }

    private static UncalException linkInKey(Span place) {
        return UncalException.badInput(
                Diagnostic.at(place, "a key that is a map or a list cannot be read with anchors, aliases or <<")
                        .withHint("write the key as a string"));
    }

    private int add(Kind kind, int start, int end, int payload) {
        open.element().children++;
        lastEnd = end;
        return outline.add(kind, start, end, payload);
    }

    private void describe(Outline.@Nullable Properties written, Anchored named) {
        if (written != null) {
            outline.setProperties(named.item(), written);
            if (!written.anchor().isEmpty()) {
                anchors.put(written.anchor(), named);
                link(named.item());
            }
        }
    }

    private void link(int item) {
        outline.setLinked(item);
        outline.setLinked(open.element().item);
    }

    private boolean expectsKey() {
        Open parent = open.element();
        return parent.children % 2 == 0 && outline.kind(parent.item).isMap();
    }

    private Outline.@Nullable Properties properties(NodeEvent event, boolean isTagged, int start, boolean isEmpty) {
        String anchor = event.getAnchor().map(Anchor::getValue).orElse("");
        int count = (isTagged ? 1 : 0) + (anchor.isEmpty() ? 0 : 1);
        if (count == 0) {
            return null;
        }
        String tag = "";
        int end = start;
        for (; count > 0; count--) {
            int at = lines.skipTrivia(end);
            if (lines.at(at) == '&') {
                end = at + 1 + anchor.length();
            } else {
                end = lines.propertyEnd(at, outline.kind(open.element().item).isFlow());
                tag = lines.slice(at, end);
            }
        }
        return new Outline.Properties(anchor, tag, end, isEmpty ? end : lines.skipTrivia(end));
    }

    private static Kind kindOf(CollectionStartEvent event, boolean opensWithToken, char first) {
        if (event.getEventId() == Event.ID.SequenceStart) {
            return event.isFlow() ? Kind.FLOW_SEQUENCE : Kind.BLOCK_SEQUENCE;
        } else if (event.isFlow()) {
            return opensWithToken && first == '{' ? Kind.FLOW_MAP : Kind.PAIR;
        }
        return Kind.BLOCK_MAP;
    }

    private static Kind kindOf(ScalarEvent event) {
        return switch (event.getScalarStyle()) {
            case SINGLE_QUOTED -> Kind.SINGLE_QUOTED;
            case DOUBLE_QUOTED -> Kind.DOUBLE_QUOTED;
            case LITERAL -> Kind.LITERAL;
            case FOLDED -> Kind.FOLDED;
            default -> event.getValue().isEmpty() ? Kind.EMPTY : Kind.PLAIN;
        };
    }
}
