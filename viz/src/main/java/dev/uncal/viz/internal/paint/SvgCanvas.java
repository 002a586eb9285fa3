package dev.uncal.viz.internal.paint;

import dev.uncal.viz.internal.sketch.ShapeStyle;
import dev.uncal.viz.internal.text.Caption;
import dev.uncal.viz.internal.text.Typeface;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalInt;

/** Writes SVG, in which text stays text that can be searched and copied. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(Rectangle2D sheet) {
        // A viewer without DejaVu falls back on a font that is no wider.
        svg.append(String.format(
                Locale.ROOT,
                """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%3$.0fpt" height="%4$.0fpt" \
            viewBox="%1$.0f %2$.0f %3$.0f %4$.0f" font-family="DejaVu Sans, Helvetica, Arial, sans-serif" \
            font-size="%5$.0f" text-anchor="middle" stroke-linejoin="round">
            <rect x="%1$.0f" y="%2$.0f" width="%3$.0f" height="%4$.0f" fill="%6$s"/>
            """,
                sheet.getX(),
                sheet.getY(),
                sheet.getWidth(),
                sheet.getHeight(),
                Typeface.SIZE,
                colour(ShapeStyle.PAPER)));
    }

    @Override
    public void group(String kind, OptionalInt edge, Runnable drawing) {
        svg.append("<g class=\"" + kind + (edge.isPresent() ? "\" data-edge=\"" + edge.getAsInt() : "") + "\">\n");
        drawing.run();
        svg.append("</g>\n");
    }

    @Override
    public void line(Shape path, ShapeStyle style) {
        path(path, style, "none");
    }

    @Override
    public void area(Shape shape, ShapeStyle style) {
        path(shape, style, colour(style.fill()));
    }

    @Override
    public void text(Caption.Line line, double centreX, double baseline) {
        String escaped = line.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        svg.append("<text x=\"" + number(centreX) + "\" y=\"" + number(baseline) + "\" fill=\"" + colour(line.colour()))
                .append("\" xml:space=\"preserve\">" + escaped + "</text>\n");
    }

    @Override
    public byte[] finish() {
        return svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private void path(Shape shape, ShapeStyle style, String fill) {
        svg.append("<path fill=\"" + fill + "\" stroke=\"" + colour(style.stroke()) + "\" stroke-width=\""
                + style.width());
        if (style.dotted()) {
            svg.append("\" stroke-dasharray=\"" + ShapeStyle.DOT + " " + ShapeStyle.GAP);
        }
        svg.append("\" d=\"");
        double[] coordinates = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(coordinates)) {
                case PathIterator.SEG_MOVETO -> segment('M', coordinates, 2);
                case PathIterator.SEG_LINETO -> segment('L', coordinates, 2);
                case PathIterator.SEG_QUADTO -> segment('Q', coordinates, 4);
                case PathIterator.SEG_CUBICTO -> segment('C', coordinates, 6);
                default -> segment('Z', coordinates, 0);
            }
        }
        svg.append("\"/>\n");
    }

    private void segment(char command, double[] coordinates, int count) {
        svg.append(command);
        for (int i = 0; i < count; i++) {
            svg.append(i == 0 ? "" : " ").append(number(coordinates[i]));
        }
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }

    private static String colour(int rgb) {
        return String.format("#%06x", rgb);
    }
}
