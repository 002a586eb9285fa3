package dev.uncal.viz.internal;

import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizEngine;
import guru.nidi.graphviz.engine.GraphvizException;
import guru.nidi.graphviz.engine.GraphvizV8Engine;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Lays out with Graphviz compiled to JavaScript, on the V8 that comes with graphviz-java (x86-64 only). V8 cannot be
 * interrupted, so each layout has a daemon thread of its own, which is left to finish alone when time is up.
 */
final class BundledGraphviz implements LayoutEngine {
    private static final int PATIENCE_SECONDS = 15;
    private static final int HEAP_BYTES = 128 << 20;
    private static final long STACK_BYTES = 16 << 20;

    @Override
    public Layout layOut(Picture picture) throws LayoutException {
        String dot = LayoutRequest.dot(picture);
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        FutureTask<String> json = new FutureTask<>(() -> run(dot, started));
        Thread thread = new Thread(null, json, "uncal-graphviz", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            started.get(); // Starting V8 takes seconds, whatever the picture.
            return LayoutReply.read(json.get(PATIENCE_SECONDS, TimeUnit.SECONDS), picture);
        } catch (ExecutionException | IOException e) {
            throw new LayoutException(
                    "the bundled Graphviz, which needs an x86-64 processor, failed",
                    Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw new LayoutException("the bundled Graphviz took over " + PATIENCE_SECONDS + " seconds");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LayoutException("the bundled Graphviz was interrupted");
        }
    }

    private static String run(String dot, CompletableFuture<Boolean> started) throws Exception {
        try (GraphvizEngine engine = start()) {
            started.complete(true);
            Options options = Options.create().format(Format.JSON0).totalMemory(HEAP_BYTES);
            return engine.execute(dot, options, Rasterizer.NONE).asString();
        } finally {
            started.complete(false);
        }
    }

    /** Unpacks V8's library into a private folder, where it would else litter the user's home. */
    private static synchronized GraphvizEngine start() throws IOException {
        Path folder = Files.createTempDirectory("uncal-v8");
        try {
            GraphvizEngine engine = new GraphvizV8Engine(folder.toString());
            engine.init(ready -> {}, broken -> {
                throw new GraphvizException("V8 does not start");
            });
            return engine;
        } finally {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                // Windows keeps a loaded library, which is no reason to fail.
                files.forEach(file -> file.toFile().delete());
            }
            folder.toFile().delete();
        }
    }
}
