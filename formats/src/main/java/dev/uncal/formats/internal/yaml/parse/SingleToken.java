package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.Tags;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;

/** Reads one plain or quoted scalar of a text as the parser would, and looks no further than the token after it. */
public final class SingleToken {
    private SingleToken() {}

    /**
     * Whether a token ends where it is meant to, and has this value.
     *
     *  @param column that of the block collection around it
     */
    public static boolean readsAs(YamlLines text, int start, int end, boolean inFlow, int column, Label value) {
        // Enough of the next token to tell a document's marker, and no half of a surrogate pair.
        int limit = Math.min(text.length(), text.skipTrivia(end) + YamlCursor.MARKER_LENGTH + 1);
        String part = text.slice(start, Character.isLowSurrogate(text.at(limit)) ? limit + 1 : limit);
        try {
            YamlTokens tokens = new YamlTokens(new YamlCursor(new SourceText("", part)));
            YamlToken token = inFlow ? tokens.inFlow() : tokens.inBlock(column);
            return token.start() == 0
                    && token.end() == end - start
                    && Tags.untagged(token.kind(), tokens.valueOf(token)).equals(value);
        } catch (UncalException e) {
            return false;
        }
    }
}
