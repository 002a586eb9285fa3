package dev.uncal.viz.internal.paint;

import dev.uncal.viz.internal.layout.SketchLayout;
import dev.uncal.viz.internal.layout.SketchLayout.Route;
import dev.uncal.viz.internal.sketch.ShapeStyle;
import dev.uncal.viz.internal.sketch.Sketch;
import dev.uncal.viz.internal.text.Caption;
import dev.uncal.viz.scene.Scene.Box;
import dev.uncal.viz.scene.Scene.Point;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.OptionalInt;

/** Puts a laid-out picture on a canvas. */
public final class Painter {
    private static final double MARGIN = 10;
    private static final double CORNER_DIAMETER = 8;
    private static final double TITLE_GAP = 4;

    /** Half the width of an arrowhead, as a share of its length. */
    private static final double ARROW_SPREAD = 0.36;

    /** How far down its line a text stands, as a share of the line's height. */
    private static final double BASELINE = 0.78;

    private final Canvas canvas;

    private Painter(Canvas canvas) {
        this.canvas = canvas;
    }

    public static byte[] svg(Sketch sketch, SketchLayout layout) {
        return paint(sketch, layout, new SvgCanvas(sheet(sketch, layout)));
    }

    public static byte[] png(Sketch sketch, SketchLayout layout) {
        return paint(sketch, layout, new PngCanvas(sheet(sketch, layout)));
    }

    /** The layout with a margin, and room for the note above it. */
    static Rectangle2D sheet(Sketch sketch, SketchLayout layout) {
        double headroom = headroom(sketch.note());
        return new Rectangle2D.Double(
                -MARGIN,
                -MARGIN - headroom,
                Math.max(layout.width(), sketch.note().width()) + 2 * MARGIN,
                layout.height() + headroom + 2 * MARGIN);
    }

    private static double headroom(Caption note) {
        return note.isEmpty() ? 0 : note.height() + MARGIN;
    }

    private static byte[] paint(Sketch sketch, SketchLayout layout, Canvas canvas) {
        Caption note = sketch.note();
        Painter painter = new Painter(canvas);
        painter.caption(note, new Point(note.width() / 2, note.height() / 2 - headroom(note)));
        for (int i = 0; i < sketch.clusters().size(); i++) {
            painter.cluster(sketch.clusters().get(i), layout.clusters().get(i));
        }
        for (int i = 0; i < sketch.edges().size(); i++) {
            painter.edge(sketch.edges().get(i), layout.edges().get(i));
        }
        for (int i = 0; i < sketch.clusters().size(); i++) {
            painter.title(sketch.clusters().get(i), layout.clusters().get(i), sketch.direction());
        }
        for (int i = 0; i < sketch.nodes().size(); i++) {
            painter.node(sketch.nodes().get(i), layout.nodes().get(i));
        }
        return canvas.finish();
    }

    private void cluster(Sketch.Cluster cluster, Box box) {
        canvas.group(
                "cluster", OptionalInt.empty(), () -> canvas.area(outline(Sketch.Outline.BOX, box), cluster.style()));
    }

    /** Graphviz routes edges straight through a cluster's title, so it gets a backing that they pass behind. */
    private void title(Sketch.Cluster cluster, Box box, Sketch.Direction direction) {
        Caption caption = cluster.caption();
        // Where edges run to the right, they and their labels are fewest at the left.
        double shift = direction == Sketch.Direction.RIGHT ? (box.width() - caption.width()) / 2 - TITLE_GAP : 0;
        Point centre = new Point(
                box.centre().x() - shift, box.centre().y() - box.height() / 2 + TITLE_GAP + caption.height() / 2);
        Box backing = new Box(centre, caption.width() + TITLE_GAP, caption.height());
        int fill = cluster.style().fill();
        canvas.group("title", OptionalInt.empty(), () -> {
            canvas.area(outline(Sketch.Outline.BOX, backing), ShapeStyle.solid(fill, fill));
            caption(caption, centre);
        });
    }

    private void node(Sketch.Node node, Box box) {
        canvas.group("node", node.edge(), () -> {
            canvas.area(outline(node.outline(), box), node.style());
            caption(node.caption(), box.centre());
        });
    }

    private static Shape outline(Sketch.Outline outline, Box box) {
        double left = box.centre().x() - box.width() / 2;
        double top = box.centre().y() - box.height() / 2;
        return switch (outline) {
            case ELLIPSE -> new Ellipse2D.Double(left, top, box.width(), box.height());
            case BOX ->
                new RoundRectangle2D.Double(left, top, box.width(), box.height(), CORNER_DIAMETER, CORNER_DIAMETER);
        };
    }

    private void edge(Sketch.Edge edge, Route route) {
        Point end = route.spline().get(route.spline().size() - 1);
        int colour = edge.style().stroke();
        canvas.group("edge", OptionalInt.of(edge.id()), () -> {
            canvas.line(curve(route.spline()), edge.style());
            canvas.area(arrowhead(end, route.tip()), ShapeStyle.solid(colour, colour));
            caption(edge.caption(), route.captionCentre());
        });
    }

    private void caption(Caption caption, Point centre) {
        double top = centre.y() - caption.height() / 2;
        for (Caption.Line line : caption.lines()) {
            canvas.text(line, centre.x(), top + BASELINE * Caption.LINE_HEIGHT);
            top += Caption.LINE_HEIGHT;
        }
    }

    private static Shape curve(List<Point> spline) {
        Path2D path = new Path2D.Double();
        path.moveTo(spline.get(0).x(), spline.get(0).y());
        for (int i = 1; i + 2 < spline.size(); i += 3) {
            Point first = spline.get(i);
            Point second = spline.get(i + 1);
            Point end = spline.get(i + 2);
            path.curveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }
        return path;
    }

    private static Shape arrowhead(Point base, Point tip) {
        double acrossX = ARROW_SPREAD * (base.y() - tip.y());
        double acrossY = ARROW_SPREAD * (tip.x() - base.x());
        Path2D path = new Path2D.Double();
        path.moveTo(tip.x(), tip.y());
        path.lineTo(base.x() + acrossX, base.y() + acrossY);
        path.lineTo(base.x() - acrossX, base.y() - acrossY);
        path.closePath();
        return path;
    }
}
