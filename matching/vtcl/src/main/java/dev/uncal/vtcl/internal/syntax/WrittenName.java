package dev.uncal.vtcl.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;

/** A name as it was written, which may be qualified. */
public record WrittenName(List<String> parts, Span span) {
    @Override
    public String toString() {
        return parts.mkString(".");
    }
}
