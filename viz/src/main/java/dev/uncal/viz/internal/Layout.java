package dev.uncal.viz.internal;

import java.util.List;

/** Where a picture's nodes and edges go, in the picture's order. In points, with y growing downwards. */
record Layout(double width, double height, List<Box> nodes, List<Route> edges, List<Box> clusters) {
    record Point(double x, double y) {}

    record Box(Point centre, double width, double height) {}

    /** A start and three points for each cubic Bézier curve. The arrowhead spans from the last one to the tip. */
    record Route(List<Point> spline, Point tip, Point captionCentre) {}
}
