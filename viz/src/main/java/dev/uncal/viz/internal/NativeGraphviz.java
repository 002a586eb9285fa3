package dev.uncal.viz.internal;

import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizCmdLineEngine;
import guru.nidi.graphviz.engine.GraphvizException;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Lays out with the {@code dot} command on the PATH. */
final class NativeGraphviz implements LayoutEngine {
    private static final int PATIENCE_SECONDS = 10;

    private final String searchPath;

    NativeGraphviz() {
        this(Objects.toString(System.getenv("PATH"), ""));
    }

    NativeGraphviz(String searchPath) {
        this.searchPath = searchPath;
    }

    @Override
    public Layout layOut(Picture picture) throws LayoutException {
        try {
            String json = new GraphvizCmdLineEngine()
                    .searchPath(searchPath)
                    .timeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .execute(LayoutRequest.dot(picture), Options.create().format(Format.JSON0), Rasterizer.NONE)
                    .asString();
            return LayoutReply.read(json, picture);
        } catch (GraphvizException | IOException e) {
            throw new LayoutException("the native Graphviz failed", e);
        }
    }
}
