package dev.uncal.lang.internal.parse;

import io.vavr.collection.List;

/** Has the lexer give tokens of these kinds in place of a stretch of the text. Either may be empty. */
record Repair(int start, int end, List<Integer> kinds) {
    /** They take no room, so every other token keeps its place. */
    List<Token> tokens() {
        return kinds.map(kind -> Lexer.token(kind, image(kind), start));
    }

    boolean opensBracket() {
        return kinds.contains(GrammarConstants.LPAREN) || kinds.contains(GrammarConstants.LBRACE);
    }

    private static String image(int kind) {
        return switch (kind) {
            case GrammarConstants.SYMBOL -> "missing";
            case GrammarConstants.VARIABLE -> "$";
            case GrammarConstants.INT -> "0";
            case GrammarConstants.BOOL -> "true";
            case GrammarConstants.MARKER -> "&";
            default -> GrammarConstants.tokenImage[kind].replace("\"", "");
        };
    }
}
