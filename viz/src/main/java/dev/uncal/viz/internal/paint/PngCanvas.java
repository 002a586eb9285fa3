package dev.uncal.viz.internal.paint;

import dev.uncal.viz.internal.sketch.ShapeStyle;
import dev.uncal.viz.internal.text.Caption;
import dev.uncal.viz.internal.text.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints pixels with Java 2D, at a resolution that drops where the image would be too large to open. */
final class PngCanvas implements Canvas {
    private static final double PIXELS_PER_POINT = 2;
    private static final double MAX_PIXELS = 32e6;
    private static final double MAX_SIDE = 32_000;

    static {
        // Else Java 2D connects to the display that DISPLAY names, and fails if it is gone.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final BufferedImage image;
    private final Graphics2D graphics;

    PngCanvas(Rectangle2D sheet) {
        double width = sheet.getWidth();
        double height = sheet.getHeight();
        double fitting = Math.min(MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
        double scale = Math.min(PIXELS_PER_POINT, fitting);
        image = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_3BYTE_BGR);
        graphics = image.createGraphics();
        graphics.setColor(new Color(ShapeStyle.PAPER));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.translate(-sheet.getX(), -sheet.getY());
    }

    @Override
    public void group(String kind, OptionalInt edge, Runnable drawing) {
        drawing.run();
    }

    @Override
    public void line(Shape path, ShapeStyle style) {
        float[] dashes = style.dotted() ? new float[] {ShapeStyle.DOT, ShapeStyle.GAP} : null;
        graphics.setStroke(new BasicStroke(style.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(new Color(style.stroke()));
        graphics.draw(path);
    }

    @Override
    public void area(Shape shape, ShapeStyle style) {
        fill(shape, style.fill());
        line(shape, style);
    }

    @Override
    public void text(Caption.Line line, double centreX, double baseline) {
        fill(Typeface.outline(line.text(), centreX - Typeface.width(line.text()) / 2, baseline), line.colour());
    }

    @Override
    public byte[] finish() {
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }
}
