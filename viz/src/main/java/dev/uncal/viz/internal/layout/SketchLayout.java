package dev.uncal.viz.internal.layout;

import dev.uncal.viz.scene.Scene.Box;
import dev.uncal.viz.scene.Scene.Point;
import java.util.List;

/** Where a picture's nodes and edges go, in the picture's order. In points, with y growing downwards. */
public record SketchLayout(double width, double height, List<Box> nodes, List<Route> edges, List<Box> clusters) {
    /** A start and three points for each cubic Bézier curve. The arrowhead spans from the last one to the tip. */
    public record Route(List<Point> spline, Point tip, Point captionCentre) {}
}
