package dev.uncal.viz.internal.text;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Measures and outlines text in the bundled DejaVu Sans. A character that it lacks is one em wide. */
public final class Typeface {
    /** The em, in points. */
    public static final double SIZE = 12;

    private static final String RESOURCE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    private static final int NO_GLYPH = 0;
    private static final Typeface DEJAVU = load();

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final double pointsPerUnit;

    private Typeface(TrueTypeFont font) throws IOException {
        this.font = font;
        this.glyphs = font.getUnicodeCmapLookup();
        this.pointsPerUnit = SIZE / font.getUnitsPerEm();
    }

    public static double width(String text) {
        return text.codePoints().mapToDouble(DEJAVU::advance).sum();
    }

    public static Shape outline(String text, double left, double baseline) {
        Path2D outline = new Path2D.Double();
        double x = left;
        for (int character : text.codePoints().toArray()) {
            outline.append(
                    DEJAVU.glyph(character).getPathIterator(AffineTransform.getTranslateInstance(x, baseline)), false);
            x += DEJAVU.advance(character);
        }
        return outline;
    }

    private static Typeface load() {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return new Typeface(new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized double advance(int character) {
        int id = glyphs.getGlyphId(character);
        try {
            return id == NO_GLYPH ? SIZE : font.getAdvanceWidth(id) * pointsPerUnit;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized Shape glyph(int character) {
        int id = glyphs.getGlyphId(character);
        if (id == NO_GLYPH) {
            return SubstituteGlyphs.of(character);
        }
        try {
            GlyphData glyph = font.getGlyph().getGlyph(id);
            AffineTransform toPoints = AffineTransform.getScaleInstance(pointsPerUnit, -pointsPerUnit);
            return glyph == null ? new Path2D.Double() : toPoints.createTransformedShape(glyph.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
