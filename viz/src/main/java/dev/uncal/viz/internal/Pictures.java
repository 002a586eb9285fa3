package dev.uncal.viz.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import java.util.List;
import java.util.function.IntFunction;

/** Draws graphs as SVG or PNG files. */
public final class Pictures {
    private static final int MAX_EDGES = 1_000;

    /** An engine that fails on a picture this small is broken, not overworked. */
    private static final int SMALL_PICTURE = 60;

    private Pictures() {}

    /**
     * Draws what the roots reach. Of a graph too large to lay out, it draws the part nearest the roots and says so in
     * the picture.
     *
     * @throws UncalException if no Graphviz works on this machine
     */
    public static byte[] draw(Graph graph, IntFunction<String> nodeNames, PictureFormat format) {
        return draw(graph, nodeNames, format, List.of(new NativeGraphviz(), new BundledGraphviz()));
    }

    static byte[] draw(Graph graph, IntFunction<String> nodeNames, PictureFormat format, List<LayoutEngine> engines) {
        Diagnostic failure = Diagnostic.of("cannot draw: no Graphviz works on this machine");
        for (LayoutEngine engine : engines) {
            try {
                return drawAsMuchAsFits(graph, nodeNames, format, engine);
            } catch (LayoutException e) {
                failure = failure.withNote(e.getMessage());
            }
        }
        throw UncalException.badInput(failure.withHint(
                "install Graphviz, so that `dot` is on the PATH: `apt install graphviz` or `brew install graphviz`"));
    }

    /** The time of a layout depends on how tangled a graph is more than on its size, so only trying tells. */
    private static byte[] drawAsMuchAsFits(
            Graph graph, IntFunction<String> nodeNames, PictureFormat format, LayoutEngine engine)
            throws LayoutException {
        Picture picture = GraphSketch.of(graph, nodeNames, MAX_EDGES);
        while (true) {
            try {
                return Painter.paint(picture, engine.layOut(picture), format);
            } catch (LayoutException e) {
                if (picture.edges().size() <= SMALL_PICTURE) {
                    throw e;
                }
                picture = GraphSketch.of(
                        graph,
                        nodeNames,
                        Math.max(SMALL_PICTURE, picture.edges().size() / 4));
            }
        }
    }
}
