package dev.uncal.viz.internal.layout;

import dev.uncal.viz.internal.sketch.Sketch;

/** Places the parts of a picture, or gives up within seconds. */
public interface LayoutEngine {
    SketchLayout layOut(Sketch sketch) throws LayoutException;
}
