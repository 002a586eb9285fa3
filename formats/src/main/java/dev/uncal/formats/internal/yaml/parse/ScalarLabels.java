package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.Tags;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;

/** Numbers the labels of keys and values. Most repeat, so a token that is spelled like a recent one takes its number. */
final class ScalarLabels {
    private static final int SLOTS = 1 << 12;

    private record Known(YamlToken token, int label) {}

    private final SourceText source;
    private final YamlCursor in;
    private final YamlTokens tokens;
    private final GraphBuilder labels;
    private final Known[] keys = new Known[SLOTS];
    private final Known[] values = new Known[SLOTS];

    ScalarLabels(SourceText source, YamlCursor in, YamlTokens tokens, GraphBuilder labels) {
        this.source = source;
        this.in = in;
        this.tokens = tokens;
        this.labels = labels;
    }

    boolean isMerge(YamlToken key, String tag) {
        return Tags.merges(tag, key.kind())
                && (!tag.isEmpty() || in.at(key.start()) == '<')
                && tokens.valueOf(key).equals("<<");
    }

    int ofKey(YamlToken key) {
        return key.value() == null ? remembered(key, true) : labels.intern(Label.symbol(key.value()));
    }

    /** The label of a value with a full tag, which is refused at the given place if it is not of the tag's type. */
    int ofValue(YamlToken scalar, String tag, int start, int end) {
        return scalar.value() == null && tag.isEmpty()
                ? remembered(scalar, false)
                : labels.intern(Tags.labelOf(tag, scalar.kind(), tokens.valueOf(scalar), new Span(source, start, end)));
    }

    private int remembered(YamlToken token, boolean isKey) {
        Known[] table = isKey ? keys : values;
        int slot = in.hash(token) & (SLOTS - 1);
        Known known = table[slot];
        if (known == null || !in.isSpelledAlike(known.token(), token)) {
            String text = tokens.valueOf(token);
            known = new Known(token, labels.intern(isKey ? Label.symbol(text) : Tags.untagged(token.kind(), text)));
            table[slot] = known;
        }
        return known.label();
    }
}
