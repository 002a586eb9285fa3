package dev.uncal.viz.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.viz.internal.scene.Scene;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.IntStream;

/** Draws graphs as SVG or PNG files. One instance keeps to the first Graphviz that works. */
public final class Pictures {
    /** An engine that fails on a picture this small is broken, not overworked. */
    private static final int SMALL_PICTURE = 60;

    private final ArrayDeque<LayoutEngine> engines;
    private Diagnostic failure = Diagnostic.of("cannot draw: no Graphviz works on this machine");

    public Pictures() {
        this(List.of(new NativeGraphviz(), new BundledGraphviz()));
    }

    Pictures(List<LayoutEngine> engines) {
        this.engines = new ArrayDeque<>(engines);
    }

    /** The edges of a scene's graph that its picture has, unless the layout takes too long. */
    public static IntStream edgesOf(Scene scene) {
        return GraphSketch.of(scene).edges().stream().mapToInt(Picture.Edge::id);
    }

    /**
     * Of a graph too large to lay out, it draws the part nearest the roots and says so in the picture.
     *
     * @throws UncalException if no Graphviz works on this machine
     */
    public byte[] draw(Scene scene, PictureFormat format) {
        while (!engines.isEmpty()) {
            try {
                return drawAsMuchAsFits(scene, format, engines.element());
            } catch (LayoutException e) {
                failure = failure.withNote(e.getMessage());
                engines.remove();
            }
        }
        throw UncalException.badInput(failure.withHint(
                "install Graphviz, so that `dot` is on the PATH: `apt install graphviz` or `brew install graphviz`"));
    }

    /** The time of a layout depends on how tangled a graph is more than on its size, so only trying tells. */
    private static byte[] drawAsMuchAsFits(Scene scene, PictureFormat format, LayoutEngine engine)
            throws LayoutException {
        Picture picture = GraphSketch.of(scene);
        while (true) {
            try {
                return Painter.paint(picture, engine.layOut(picture), format);
            } catch (LayoutException e) {
                int fewer = Math.max(SMALL_PICTURE, picture.edges().size() / 4);
                if (picture.edges().size() <= SMALL_PICTURE) {
                    throw e;
                }
                picture = GraphSketch.of(scene.focused(focus -> focus.ofAtMost(fewer)));
            }
        }
    }
}
