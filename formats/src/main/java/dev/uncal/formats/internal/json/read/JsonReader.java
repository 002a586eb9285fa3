package dev.uncal.formats.internal.json.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.uncal.formats.internal.json.syntax.JsonTokens;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.BitSet;

/**
 * Reads JSON in one pass. Jackson checks and decodes the tokens, from the bytes where they are UTF-8. A cursor follows it
 * through the decoded text, since spans count chars.
 */
public final class JsonReader {
    private static final int UNLIMITED = Integer.MAX_VALUE;
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(UNLIMITED)
                    .maxNameLength(UNLIMITED)
                    .maxNumberLength(UNLIMITED)
                    .maxStringLength(UNLIMITED)
                    .build())
            .build();
    private static final int NO_KEY = -1;

    private final SourceText source;
    private final String text;
    private final boolean lines;
    private final Limits limits;
    private final GraphBuilder builder = new GraphBuilder();
    private final int element = builder.intern(Label.ELEMENT);
    private final IntArrayList starts = new IntArrayList();
    private final BitSet arrays = new BitSet();
    private final IntArrayList open = new IntArrayList();
    private final IntArrayList openingBrackets = new IntArrayList();

    /** The end of the last token that was in order. */
    private int cursor;

    private int key = NO_KEY;
    private int keyStart;

    private JsonReader(SourceText source, boolean lines, Limits limits) {
        this.source = source;
        this.text = source.text();
        this.lines = lines;
        this.limits = limits;
        int edges = (int) Math.min(JsonTokens.estimateEdges(text, lines), limits.maxEdges());
        builder.reserve(edges);
        starts.ensureCapacity(edges);
    }

    /** Reads a text from its bytes: one value, or with {@code lines} an array of any number. */
    public static JsonTree read(EncodedText text, byte[] bytes, boolean lines, Limits limits) {
        if (text.utf8Start().isDefined()) {
            int start = text.utf8Start().get();
            try (JsonParser parser = PARSERS.createParser(bytes, start, bytes.length - start)) {
                return new JsonReader(text.source(), lines, limits).read(parser);
            } catch (IOException e) {
                return readChars(text.source(), lines, limits);
            }
        }
        return readChars(text.source(), lines, limits);
    }

    /** The slower way, which has the last word: Jackson alone turns down a comment that touches a top-level number. */
    private static JsonTree readChars(SourceText source, boolean lines, Limits limits) {
        JsonReader reader = new JsonReader(source, lines, limits);
        try (JsonParser parser = PARSERS.createParser(JsonTokens.withoutComments(source.text()))) {
            return reader.read(parser);
        } catch (IOException e) {
            throw UncalException.badInput(reader.mistake());
        }
    }

    private JsonTree read(JsonParser parser) throws IOException {
        if (lines) {
            arrays.set(addNode(0));
        }
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            int start = JsonTokens.next(text, cursor);
            if (token == JsonToken.FIELD_NAME) {
                key = builder.intern(Label.symbol(parser.currentName()));
                keyStart = start;
            } else if (token.isStructEnd()) {
                open.popInt();
                openingBrackets.popInt();
            } else if (token.isStructStart()) {
                enter(token == JsonToken.START_ARRAY, start);
            } else {
                Label value = scalar(token, parser);
                // Jackson would read 1.2.3 or null-1 as far as it can, and then miss a comma.
                if (token != JsonToken.VALUE_STRING && JsonTokens.end(text, start) > start + parser.getTextLength()) {
                    throw UncalException.badInput(mistake());
                }
                builder.addEdge(addValue(start), value, addNode(start));
            }
            cursor = JsonTokens.end(text, start);
        }
        if (starts.isEmpty()) {
            throw UncalException.badInput(mistake());
        }
        builder.setInput(Marker.DEFAULT, JsonTree.ROOT);
        return new JsonTree(source, builder.build(), starts.elements(), arrays, lines);
    }

    private static Label scalar(JsonToken token, JsonParser parser) throws IOException {
        return switch (token) {
            case VALUE_STRING -> Label.text(parser.getText());
            case VALUE_NUMBER_INT -> new Label.Int(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> Label.of(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Label.of(token == JsonToken.VALUE_TRUE);
            default -> Label.NULL;
        };
    }

    private void enter(boolean isArray, int start) {
        int node = addValue(start);
        if (isArray) {
            arrays.set(node);
        }
        open.add(node);
        openingBrackets.add(start);
        if (open.size() > limits.maxDepth()) {
            limits.checkDepth(open.size(), new Span(source, start, start + 1));
        }
    }

    private int addValue(int start) {
        if (open.isEmpty() && cursor > 0 && !(lines && TextLayout.endOfLine(text, cursor) < start)) {
            throw UncalException.badInput(mistake());
        }
        int node = addNode(key == NO_KEY ? start : keyStart);
        if (node != JsonTree.ROOT) {
            builder.addEdge(open.isEmpty() ? JsonTree.ROOT : open.topInt(), key == NO_KEY ? element : key, node);
        }
        key = NO_KEY;
        return node;
    }

    private int addNode(int start) {
        limits.checkEdges(starts.size());
        starts.add(start);
        return builder.addNode();
    }

    private Diagnostic mistake() {
        JsonSyntaxErrors mistakes = new JsonSyntaxErrors(source, lines);
        return open.isEmpty()
                ? mistakes.atTopLevel(cursor)
                : mistakes.inside(openingBrackets.topInt(), cursor, key != NO_KEY);
    }
}
