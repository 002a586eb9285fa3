package dev.uncal.lang.format.layout;

/** A format's comment syntax. */
@FunctionalInterface
public interface Comments {
    /** The end of the comment that starts at an offset, before any line end; the offset itself if none starts there. */
    int end(String text, int offset);
}
