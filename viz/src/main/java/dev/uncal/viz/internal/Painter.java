package dev.uncal.viz.internal;

import dev.uncal.viz.internal.Layout.Box;
import dev.uncal.viz.internal.Layout.Point;
import dev.uncal.viz.internal.Layout.Route;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.OptionalInt;

/** Puts a laid-out picture on a canvas. */
final class Painter {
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

    static byte[] paint(Picture picture, Layout layout, PictureFormat format) {
        Caption note = picture.note();
        double headroom = note.isEmpty() ? 0 : note.height() + MARGIN;
        Rectangle2D sheet = new Rectangle2D.Double(
                -MARGIN,
                -MARGIN - headroom,
                Math.max(layout.width(), note.width()) + 2 * MARGIN,
                layout.height() + headroom + 2 * MARGIN);
        Canvas canvas = switch (format) {
            case SVG -> new SvgCanvas(sheet);
            case PNG -> new PngCanvas(sheet);
        };
        Painter painter = new Painter(canvas);
        painter.caption(note, new Point(note.width() / 2, note.height() / 2 - headroom));
        for (int i = 0; i < picture.clusters().size(); i++) {
            painter.cluster(picture.clusters().get(i), layout.clusters().get(i));
        }
        for (int i = 0; i < picture.edges().size(); i++) {
            painter.edge(picture.edges().get(i), layout.edges().get(i));
        }
        for (int i = 0; i < picture.clusters().size(); i++) {
            painter.title(picture.clusters().get(i), layout.clusters().get(i), picture.direction());
        }
        for (int i = 0; i < picture.nodes().size(); i++) {
            painter.node(picture.nodes().get(i), layout.nodes().get(i));
        }
        return canvas.finish();
    }

    private void cluster(Picture.Cluster cluster, Box box) {
        canvas.group(
                "cluster", OptionalInt.empty(), () -> canvas.area(outline(Picture.Outline.BOX, box), cluster.style()));
    }

    /** Graphviz routes edges straight through a cluster's title, so it gets a backing that they pass behind. */
    private void title(Picture.Cluster cluster, Box box, Picture.Direction direction) {
        Caption caption = cluster.caption();
        // Where edges run to the right, they and their labels are fewest at the left.
        double shift = direction == Picture.Direction.RIGHT ? (box.width() - caption.width()) / 2 - TITLE_GAP : 0;
        Point centre = new Point(
                box.centre().x() - shift, box.centre().y() - box.height() / 2 + TITLE_GAP + caption.height() / 2);
        Box backing = new Box(centre, caption.width() + TITLE_GAP, caption.height());
        int fill = cluster.style().fill();
        canvas.group("title", OptionalInt.empty(), () -> {
            canvas.area(outline(Picture.Outline.BOX, backing), Style.solid(fill, fill));
            caption(caption, centre);
        });
    }

    private void node(Picture.Node node, Box box) {
        canvas.group("node", node.edge(), () -> {
            canvas.area(outline(node.outline(), box), node.style());
            caption(node.caption(), box.centre());
        });
    }

    private static Shape outline(Picture.Outline outline, Box box) {
        double left = box.centre().x() - box.width() / 2;
        double top = box.centre().y() - box.height() / 2;
        return switch (outline) {
            case ELLIPSE -> new Ellipse2D.Double(left, top, box.width(), box.height());
            case BOX ->
                new RoundRectangle2D.Double(left, top, box.width(), box.height(), CORNER_DIAMETER, CORNER_DIAMETER);
        };
    }

    private void edge(Picture.Edge edge, Route route) {
        Point end = route.spline().get(route.spline().size() - 1);
        int colour = edge.style().stroke();
        canvas.group("edge", OptionalInt.of(edge.id()), () -> {
            canvas.line(curve(route.spline()), edge.style());
            canvas.area(arrowhead(end, route.tip()), Style.solid(colour, colour));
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
