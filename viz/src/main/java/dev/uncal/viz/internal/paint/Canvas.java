package dev.uncal.viz.internal.paint;

import dev.uncal.viz.internal.sketch.ShapeStyle;
import dev.uncal.viz.internal.text.Caption;
import java.awt.Shape;
import java.util.OptionalInt;

/** A white sheet in one file format. Lengths are in points. */
interface Canvas {
    /** Marks what {@code drawing} draws as one thing, which may stand for an edge of the graph, in a format that has a way to say so. */
    void group(String kind, OptionalInt edge, Runnable drawing);

    void line(Shape path, ShapeStyle style);

    /** A filled shape with its outline. */
    void area(Shape shape, ShapeStyle style);

    void text(Caption.Line line, double centreX, double baseline);

    /** The file's content. Nothing may be drawn afterwards. */
    byte[] finish();
}
