package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.lang.diagnostic.UncalException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Reads a collection in brackets or braces. Like common readers, it takes the lines inside at any indentation. */
final class FlowParser {
    private enum Due {
        ENTRY,
        /** A colon and a value, if the key has them. */
        VALUE,
        /** The comma after an entry, or the closing bracket. */
        COMMA
    }

    /** A collection whose end has not been read. */
    private static final class Level {
        private final ItemKind kind;
        private final NodeProperties prefix;
        private final int start;
        private Due due = Due.ENTRY;

        Level(ItemKind kind, NodeProperties prefix, int start) {
            this.kind = kind;
            this.prefix = prefix;
            this.start = start;
        }

        char closer() {
            return kind == ItemKind.FLOW_MAP ? '}' : ']';
        }
    }

    private final YamlCursor in;
    private final YamlTokens tokens;
    private final PropertyParser prefixes;
    private final YamlTreeBuilder out;
    private final Deque<Level> levels = new ArrayDeque<>();

    FlowParser(YamlCursor in, YamlTokens tokens, PropertyParser prefixes, YamlTreeBuilder out) {
        this.in = in;
        this.tokens = tokens;
        this.prefixes = prefixes;
        this.out = out;
    }

    boolean isAhead() {
        return in.peek() == '[' || in.peek() == '{';
    }

    void collection(NodeProperties prefix) {
        openBracket(prefix);
        while (!levels.isEmpty()) {
            Level level = levels.element();
            skipTrivia();
            if (level.due == Due.ENTRY) {
                entry(level);
            } else if (level.due == Due.VALUE) {
                value(level);
            } else {
                comma(level);
            }
        }
    }

    private void entry(Level level) {
        boolean isMap = level.kind == ItemKind.FLOW_MAP;
        level.due = isMap ? Due.VALUE : Due.COMMA;
        if (in.peek() == level.closer()) {
            closeBracket();
        } else if (isAtEntryEnd()) {
            throw unexpected("an entry or " + level.closer() + " must come here", "remove this, or put it in quotes");
        } else if (in.isAtIndicator('?')) {
            if (!isMap) {
                openPair(in.offset());
            }
            in.advance();
            node();
        } else {
            node();
        }
    }

    private void value(Level level) {
        level.due = Due.COMMA;
        if (in.peek() == ':') {
            in.advance();
            node();
        } else {
            out.addMissingValue();
        }
    }

    private void comma(Level level) {
        if (level.kind == ItemKind.PAIR) {
            levels.pop();
            out.closeAtLastItem();
        } else if (in.peek() == ',') {
            in.advance();
            level.due = Due.ENTRY;
        } else if (in.peek() == level.closer()) {
            closeBracket();
        } else {
            throw unexpected(
                    "a comma or " + level.closer() + " must come here",
                    "add what is missing, or quote a value that has one of ,[]{}: in it");
        }
    }

    /** Reads a node, which may be empty. A collection is only opened. */
    private void node() {
        int indicatorEnd = in.offset();
        NodeProperties prefix = NodeProperties.NONE;
        for (skipTrivia(); prefixes.isAhead(); skipTrivia()) {
            prefix = prefixes.extend(prefix, true);
        }
        if (isAhead()) {
            openBracket(prefix);
            return;
        }
        boolean isEmpty = isAtEntryEnd() || (in.peek() == ':' && tokens.standsAlone(in.offset(), true));
        YamlToken token = isEmpty ? YamlToken.empty(indicatorEnd) : tokens.inFlow();
        if (isKeyOfPair()) {
            openPairAt(prefix, token);
        } else {
            out.add(prefix, token);
        }
    }

    private void openBracket(NodeProperties prefix) {
        open(in.peek() == '{' ? ItemKind.FLOW_MAP : ItemKind.FLOW_SEQUENCE, prefix, in.offset());
        in.advance();
    }

    private void closeBracket() {
        Level closed = levels.pop();
        in.advance();
        out.close(in.offset());
        if (!levels.isEmpty() && isKeyOfPair()) {
            openPairAt(closed.prefix, out.takeBack());
        }
    }

    /** Whether the node just read is an element that a colon follows. */
    private boolean isKeyOfPair() {
        in.moveTo(in.pastBlanks(in.offset()));
        return in.peek() == ':' && levels.element().kind == ItemKind.FLOW_SEQUENCE;
    }

    private void openPairAt(NodeProperties prefix, YamlToken key) {
        int start = prefix.startOr(key.start());
        in.requireShortKey(start);
        openPair(start);
        out.add(prefix, key);
    }

    private void openPair(int start) {
        open(ItemKind.PAIR, NodeProperties.NONE, start);
        levels.element().due = Due.VALUE;
    }

    private void open(ItemKind kind, NodeProperties prefix, int start) {
        out.open(kind, prefix, start);
        levels.push(new Level(kind, prefix, start));
    }

    private boolean isAtEntryEnd() {
        return in.peek() == ',' || in.peek() == ']' || in.peek() == '}';
    }

    private void skipTrivia() {
        in.skipTrivia();
        if (in.startsLine() && in.indent() == YamlCursor.OUTERMOST) {
            throw unexpected(
                    "the document ends inside brackets",
                    "close them with " + levels.element().closer());
        }
    }

    private UncalException unexpected(String problem, String hint) {
        Level level = levels.element();
        return in.errorWithin(level.kind.isMap() ? "the map" : "the list", level.start, in.offset(), problem, hint);
    }
}
