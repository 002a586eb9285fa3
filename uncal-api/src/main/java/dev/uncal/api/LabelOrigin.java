package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import io.vavr.collection.Seq;

/** Where the label of a view's edge came from. Each {@code span} lies in the program. */
public sealed interface LabelOrigin {
    /** The source edges that a rename would change, or some of which it would. */
    default Seq<SourceEdge> sources() {
        return List.empty();
    }

    /** The label of a source edge, or of several equal ones that show as one. */
    record Copied(Seq<SourceEdge> sources) implements LabelOrigin {}

    /** Computed from source labels, which a rename solves for. */
    record Computed(Seq<SourceEdge> sources, Span span) implements LabelOrigin {}

    /** Written in the program, or computed from what is written there. */
    record Constant(Span span) implements LabelOrigin {}

    /** From a file that the program reads with {@code doc}. */
    record OtherFile(String file, Span span) implements LabelOrigin {}

    /** The result of {@code count}, {@code sum}, {@code min} or {@code max}, or computed from one. */
    record Aggregated(String function, Span span) implements LabelOrigin {}

    /** Given by {@code match}: that word, a parameter's name, or a count. */
    record Matched(Span span) implements LabelOrigin {}
}
