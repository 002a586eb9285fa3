package dev.uncal.runtime.internal.change;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Predicate;

/** The parts of a {@link TypedText}, each of which is edited, carried and reported by itself. */
public enum TextPart {
    SPELLING("spelling of"),
    TAG("tag of"),
    COMMENTS_ABOVE("comment above"),
    COMMENT_BEHIND("comment behind"),
    COMMENTS_AT_END("comment at the end of");

    public static final List<TextPart> ALL = List.of(values());

    private final String words;

    TextPart(String words) {
        this.words = words;
    }

    /** The parts that a text has, be they empty. */
    public static List<TextPart> of(TypedText text) {
        return ALL.filter(part -> part.in(text).isDefined());
    }

    /** The text with those parts alone that pass the test. */
    public static TypedText keeping(TypedText text, Predicate<TextPart> test) {
        return new TypedText(
                text.spelling().filter(part -> test.test(SPELLING)),
                text.tag().filter(part -> test.test(TAG)),
                text.commentsAbove().filter(part -> test.test(COMMENTS_ABOVE)),
                text.commentBehind().filter(part -> test.test(COMMENT_BEHIND)),
                text.commentsAtEnd().filter(part -> test.test(COMMENTS_AT_END)));
    }

    /** Whether a spelling says more than its number does, as {@code 3.10} and {@code 0755} do. */
    public static boolean isUnusualNumber(Label label, TypedText text) {
        return Labels.isNumber(label) && SPELLING.in(text).exists(spelling -> !spelling.equals(label.toString()));
    }

    /** This part of a text, as one string. */
    public Option<String> in(TypedText text) {
        return switch (this) {
            case SPELLING -> text.spelling().map(TypedText.Spelling::text);
            case TAG -> text.tag();
            case COMMENTS_ABOVE -> text.commentsAbove().map(TextPart::joined);
            case COMMENT_BEHIND -> text.commentBehind();
            case COMMENTS_AT_END -> text.commentsAtEnd().map(TextPart::joined);
        };
    }

    /** Whether a text has this part, and not an empty one. */
    public boolean isWrittenIn(TypedText text) {
        return in(text).exists(part -> !part.isEmpty());
    }

    public boolean isComment() {
        return this != SPELLING && this != TAG;
    }

    /** For a message, as in "the tag of a.b". */
    public String at(String path) {
        return "the " + words + " " + path;
    }

    private static String joined(List<String> lines) {
        return lines.map(line -> line + "\n").mkString();
    }
}
