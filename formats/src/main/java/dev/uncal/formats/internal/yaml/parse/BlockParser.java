package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.UncalException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads the content of a document: the collections that indentation holds together, and what stands in them. */
final class BlockParser {
    /** What a node stands after. */
    private enum Place {
        DOCUMENT_START,
        KEY,
        DASH,
        /** A {@code ?}, or the colon that begins a line below one. */
        EXPLICIT_INDICATOR;

        /** Whether a block collection may start on the same line. */
        boolean allowsCompact() {
            return this == DASH || this == EXPLICIT_INDICATOR;
        }

        /** Whether a list's dashes may stand in the column of the collection around it. */
        boolean allowsFlushList() {
            return this == KEY || this == EXPLICIT_INDICATOR;
        }
    }

    private enum Due {
        /** The entry at the cursor, which need not start its line. */
        FIRST_ENTRY,
        ENTRY,
        /** The colon at the cursor, and its value. */
        VALUE,
        /** The value of a key that has a {@code ?}, if there is one. */
        EXPLICIT_VALUE
    }

    /** A collection whose end has not been read. */
    private static final class Level {
        private final boolean isMap;
        private final int start;
        private final int column;
        private Due due = Due.ENTRY;

        Level(boolean isMap, int start, int column) {
            this.isMap = isMap;
            this.start = start;
            this.column = column;
        }
    }

    private final YamlCursor in;
    private final YamlLines lines;
    private final YamlTokens tokens;
    private final PropertyParser prefixes;
    private final YamlTreeBuilder out;
    private final FlowParser flows;
    private final Deque<Level> levels = new ArrayDeque<>();

    BlockParser(YamlCursor in, YamlLines lines, YamlTokens tokens, PropertyParser prefixes, YamlTreeBuilder out) {
        this.in = in;
        this.lines = lines;
        this.tokens = tokens;
        this.prefixes = prefixes;
        this.out = out;
        this.flows = new FlowParser(in, tokens, prefixes, out);
    }

    void content() {
        node(Place.DOCUMENT_START, YamlCursor.OUTERMOST);
        while (!levels.isEmpty()) {
            step(levels.element());
        }
    }

    private void step(Level level) {
        Due due = level.due;
        level.due = Due.ENTRY;
        if (due == Due.FIRST_ENTRY) {
            entry(level);
        } else if (due == Due.VALUE) {
            nodeAfterIndicator(Place.KEY, level);
        } else {
            nextLine(level, due);
        }
    }

    private void nextLine(Level level, Due due) {
        in.skipTrivia();
        if (!in.startsLine()) {
            throw in.error(in.offset(), "only a comment may follow a value on its line", "quote the whole value");
        } else if (due == Due.ENTRY) {
            entryOrEnd(level);
        } else if (in.indent() == level.column && in.column() == level.column && in.isAtIndicator(':')) {
            nodeAfterIndicator(Place.EXPLICIT_INDICATOR, level);
        } else {
            out.addMissingValue();
        }
    }

    private void entryOrEnd(Level level) {
        if (in.indent() != YamlCursor.OUTERMOST && in.column() > in.indent()) {
            throw in.tabError(in.offset() - in.column() + in.indent());
        } else if (in.indent() > level.column) {
            throw misplaced(level, "this lines up with no key or dash above it");
        } else if (in.indent() == level.column && (level.isMap || in.isAtIndicator('-'))) {
            entry(level);
        } else {
            levels.pop();
            if (in.indent() == level.column && (levels.isEmpty() || levels.element().column < level.column)) {
                throw misplaced(level, "a dash must start each element of a list");
            }
            out.closeAtLastItem();
        }
    }

    private void entry(Level level) {
        if (!level.isMap) {
            nodeAfterIndicator(Place.DASH, level);
        } else if (in.isAtIndicator('?')) {
            level.due = Due.EXPLICIT_VALUE;
            nodeAfterIndicator(Place.EXPLICIT_INDICATOR, level);
        } else if (in.isAtIndicator('-')) {
            throw misplaced(level, "an element of a list stands among the keys of a map");
        } else {
            key(level);
        }
    }

    private void key(Level map) {
        int start = in.offset();
        NodeProperties prefix = prefixOnLine();
        if (flows.isAhead()) {
            flows.collection(prefix);
        } else {
            out.add(
                    prefix,
                    YamlCursor.endsLine(in.peek()) || in.peek() == '#' ? YamlToken.empty(start) : token(map.column));
        }
        if (!skipToColon()) {
            throw in.errorWithin(
                    "the map",
                    map.start,
                    start,
                    "a colon and a space must follow this key",
                    "add them, or indent the line if it belongs to the value above");
        }
        in.requireShortKey(start);
        map.due = Due.VALUE;
    }

    private void nodeAfterIndicator(Place place, Level level) {
        in.advance();
        node(place, level.column);
    }

    /**
     * Reads a node that is indented past a column. A block collection is only opened. An anchor or a tag on a line of its
     * own belongs to the node, but on the line of a map's first key it belongs to that key.
     */
    private void node(Place place, int column) {
        int indicatorEnd = in.offset();
        NodeProperties above = NodeProperties.NONE;
        while (true) {
            in.skipTrivia();
            if (in.startsLine() && !isInside(place, column)) {
                out.add(above, YamlToken.empty(indicatorEnd));
                return;
            }
            boolean mayOpen = in.startsLine() || place.allowsCompact();
            int ownColumn = mayOpen ? in.column() : YamlTree.NONE;
            NodeProperties prefix = prefixOnLine();
            if (!YamlCursor.endsLine(in.peek()) && in.peek() != '#') {
                nodeContent(above, prefix, column, ownColumn);
                return;
            }
            above = prefixes.join(above, prefix);
        }
    }

    /** Common readers let the header of a block scalar stand in the column of its key, so files do. */
    private boolean isInside(Place place, int column) {
        if (in.indent() == YamlCursor.OUTERMOST) {
            return false;
        }
        int depth = YamlCursor.depthOf(in.indent(), in.column());
        return depth == column
                ? (place.allowsFlushList() && in.isAtIndicator('-')) || isAtBlockScalar()
                : depth > column;
    }

    /** The own column is where the node starts, or {@link YamlTree#NONE} if no block collection may start there. */
    private void nodeContent(NodeProperties above, NodeProperties prefix, int column, int ownColumn) {
        int start = prefix.startOr(in.offset());
        if (in.isAtIndicator('-') || in.isAtIndicator('?')) {
            if (ownColumn == YamlTree.NONE || !prefix.isEmpty()) {
                throw in.error(
                        in.offset(),
                        (in.peek() == '-' ? "a list" : "a map") + " cannot start on this line",
                        "start it on the next line, or put the value in quotes");
            }
            open(in.peek() == '?', above, start, ownColumn).due = Due.FIRST_ENTRY;
        } else if (isAtBlockScalar()) {
            out.add(prefixes.join(above, prefix), BlockScalarReader.read(in, lines, column));
        } else if (flows.isAhead()) {
            flows.collection(above.clashesWith(prefix) ? prefix : prefixes.join(above, prefix));
            if (skipToColon()) {
                openAtKey(above, prefix, out.takeBack(), ownColumn);
            } else if (above.clashesWith(prefix)) {
                throw prefixes.clash(above, prefix);
            }
        } else {
            YamlToken token = token(column);
            if (skipToColon()) {
                openAtKey(above, prefix, token, ownColumn);
            } else {
                out.add(prefixes.join(above, prefix), token);
            }
        }
    }

    private void openAtKey(NodeProperties above, NodeProperties prefix, YamlToken key, int column) {
        int start = prefix.startOr(key.start());
        in.requireShortKey(start);
        if (column == YamlTree.NONE) {
            throw in.error(
                    in.offset(),
                    "a map cannot start on this line",
                    "start it on the next line, or quote a value that has ': ' in it");
        }
        open(true, above, start, column).due = Due.VALUE;
        out.add(prefix, key);
    }

    private Level open(boolean isMap, NodeProperties prefix, int start, int column) {
        for (int at = start - 1; at >= 0 && YamlCursor.isBlank(in.at(at)); at--) {
            if (in.at(at) == '\t') {
                throw in.tabError(at);
            }
        }
        out.open(isMap ? ItemKind.BLOCK_MAP : ItemKind.BLOCK_SEQUENCE, prefix, start);
        Level level = new Level(isMap, start, column);
        levels.push(level);
        return level;
    }

    private NodeProperties prefixOnLine() {
        NodeProperties prefix = NodeProperties.NONE;
        while (prefixes.isAhead()) {
            prefix = prefixes.extend(prefix, false);
            in.moveTo(in.pastBlanks(in.offset()));
        }
        return prefix;
    }

    private YamlToken token(int column) {
        return in.isAtIndicator(':') ? YamlToken.empty(in.offset()) : tokens.inBlock(column);
    }

    private boolean isAtBlockScalar() {
        return in.peek() == '|' || in.peek() == '>';
    }

    /** Skips blanks, and tells whether the colon of a key is next. */
    private boolean skipToColon() {
        in.moveTo(in.pastBlanks(in.offset()));
        return in.isAtIndicator(':');
    }

    private UncalException misplaced(Level level, String problem) {
        return in.errorWithin(
                level.isMap ? "the map" : "the list", level.start, in.offset(), problem, "check the indentation");
    }
}
