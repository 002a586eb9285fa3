package dev.uncal.formats.internal.dot.syntax;

/** The kinds of DOT's tokens. */
enum Token {
    ID,
    STRICT,
    GRAPH,
    DIGRAPH,
    SUBGRAPH,
    NODE,
    EDGE,
    ARROW,
    DASHES,
    OPEN_BRACE,
    CLOSE_BRACE,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    EQUALS,
    COLON,
    SEMICOLON,
    COMMA,
    END;

    /** The keyword, in any letter case, that a word is; else {@link #ID}. */
    static Token ofWord(String text, int start, int end) {
        Token candidate = switch (end - start) {
            case 4 -> Character.toLowerCase(text.charAt(start)) == 'n' ? NODE : EDGE;
            case 5 -> GRAPH;
            case 6 -> STRICT;
            case 7 -> DIGRAPH;
            case 8 -> SUBGRAPH;
            default -> ID;
        };
        return candidate != ID && text.regionMatches(true, start, candidate.name(), 0, end - start) ? candidate : ID;
    }

    boolean isKeyword() {
        return compareTo(STRICT) >= 0 && compareTo(EDGE) <= 0;
    }
}
