package dev.uncal.viz.internal.text;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Shapes for characters that the bundled font lacks, such as CJK: from an installed font, else the code in a box. */
final class SubstituteGlyphs {
    private static final double EM = Typeface.SIZE;
    private static final List<Font> INSTALLED = installedFonts();

    private SubstituteGlyphs() {}

    static Shape of(int character) {
        for (Font font : INSTALLED) {
            if (font.canDisplay(character)) {
                return font.deriveFont((float) EM)
                        .createGlyphVector(new FontRenderContext(null, true, true), Character.toChars(character))
                        .getOutline();
            }
        }
        return codeInABox(character);
    }

    private static List<Font> installedFonts() {
        try {
            return List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts());
        } catch (RuntimeException | InternalError | LinkageError noFontSystem) {
            return List.of();
        }
    }

    private static Shape codeInABox(int character) {
        String code = String.format(Character.isBmpCodePoint(character) ? "%04X" : "%06X", character);
        int half = code.length() / 2;
        Path2D digits = new Path2D.Double(Typeface.outline(code.substring(0, half), 0, -0.9 * EM));
        digits.append(Typeface.outline(code.substring(half), 0, 0), false);
        digits.transform(new AffineTransform(1.1 / half, 0, 0, 0.48, 0.14 * EM, 0.04 * EM));
        Rectangle2D frame = new Rectangle2D.Double(0.05 * EM, -0.84 * EM, 0.9 * EM, 0.98 * EM);
        digits.append(new BasicStroke(0.4f).createStrokedShape(frame), false);
        return digits;
    }
}
