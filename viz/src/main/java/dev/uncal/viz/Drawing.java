package dev.uncal.viz;

import dev.uncal.viz.internal.layout.SketchLayout;
import dev.uncal.viz.internal.paint.Painter;
import dev.uncal.viz.internal.paint.SketchAsScene;
import dev.uncal.viz.internal.sketch.Sketch;
import dev.uncal.viz.scene.Scene;
import java.nio.charset.StandardCharsets;

/** A picture that has been laid out. All its forms show the same edges at the same places. */
public final class Drawing {
    private final Sketch sketch;
    private final SketchLayout layout;

    Drawing(Sketch sketch, SketchLayout layout) {
        this.sketch = sketch;
        this.layout = layout;
    }

    /** Where each node and edge is, in the coordinates of the SVG. */
    public Scene scene() {
        return SketchAsScene.of(sketch, layout);
    }

    /** An SVG document. Each edge, and each box of a value, is a {@code g} with the edge's number as {@code data-edge}. */
    public String svg() {
        return new String(bytes(PictureFormat.SVG), StandardCharsets.UTF_8);
    }

    /** The content of a PNG file. */
    public byte[] png() {
        return bytes(PictureFormat.PNG);
    }

    /** The content of a file in this format. */
    public byte[] bytes(PictureFormat format) {
        return switch (format) {
            case SVG -> Painter.svg(sketch, layout);
            case PNG -> Painter.png(sketch, layout);
        };
    }
}
