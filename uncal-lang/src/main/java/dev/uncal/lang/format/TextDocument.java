package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.SourceText;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** What every format's document has: its format, and its text in its encoding. */
public abstract class TextDocument implements StoredGraph {
    protected final Format format;
    protected final EncodedText text;

    protected TextDocument(Format format, EncodedText text) {
        this.format = format;
        this.text = text;
    }

    @Override
    public final Format format() {
        return format;
    }

    @Override
    public final SourceText text() {
        return text.source();
    }

    @Override
    public final byte[] bytes() {
        return text.bytes();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }
}
