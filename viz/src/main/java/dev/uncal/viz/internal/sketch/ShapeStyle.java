package dev.uncal.viz.internal.sketch;

/** How a line is drawn, and how the shape inside it is filled. Colours are 0xRRGGBB. */
public record ShapeStyle(int stroke, int fill, float width, boolean dotted) {
    public static final int PAPER = 0xFFFFFF;

    /** The length of a dot and of the gap after it, in points. */
    public static final float DOT = 1.5f;

    public static final float GAP = 2.5f;

    public static ShapeStyle solid(int stroke, int fill) {
        return new ShapeStyle(stroke, fill, 1, false);
    }

    ShapeStyle asDotted() {
        return new ShapeStyle(stroke, fill, width, true);
    }

    ShapeStyle asBold() {
        return new ShapeStyle(stroke, fill, 2 * width, dotted);
    }
}
