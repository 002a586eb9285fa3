package dev.uncal.viz.internal;

/** How a line is drawn, and how the shape inside it is filled. Colours are 0xRRGGBB. */
record Style(int stroke, int fill, float width, boolean dotted) {
    static final int PAPER = 0xFFFFFF;

    /** The length of a dot and of the gap after it, in points. */
    static final float DOT = 1.5f;

    static final float GAP = 2.5f;

    static Style solid(int stroke, int fill) {
        return new Style(stroke, fill, 1, false);
    }

    Style asDotted() {
        return new Style(stroke, fill, width, true);
    }

    Style asBold() {
        return new Style(stroke, fill, 2 * width, dotted);
    }
}
