package dev.uncal.viz.internal.layout;

import dev.uncal.viz.internal.sketch.Sketch;
import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizCmdLineEngine;
import guru.nidi.graphviz.engine.GraphvizException;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import guru.nidi.graphviz.service.CommandLineExecutor;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.commons.exec.CommandLine;
import org.jspecify.annotations.Nullable;

/** Lays out with the {@code dot} command on the PATH. */
public final class NativeGraphviz implements LayoutEngine {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String searchPath;
    private final Duration patience;

    public NativeGraphviz() {
        this(Objects.toString(System.getenv("PATH"), ""), PATIENCE);
    }

    public NativeGraphviz(String searchPath, Duration patience) {
        this.searchPath = searchPath;
        this.patience = patience;
    }

    @Override
    public SketchLayout layOut(Sketch sketch) throws LayoutException {
        try {
            String json = new GraphvizCmdLineEngine()
                    .searchPath(searchPath)
                    .executor(new ImpatientExecutor())
                    .execute(LayoutRequest.dot(sketch), Options.create().format(Format.JSON0), Rasterizer.NONE)
                    .asString();
            return LayoutReply.read(json, sketch);
        } catch (GraphvizException | IOException e) {
            throw new LayoutException("the native Graphviz failed", e);
        }
    }

    /** The library's own timeout ends only the shell around {@code dot}, and then waits for {@code dot} to finish. */
    private final class ImpatientExecutor extends CommandLineExecutor {
        @Override
        public void execute(CommandLine command, @Nullable File folder, int ignoredTimeout)
                throws IOException, InterruptedException {
            File log = new File(folder, "dot.log");
            ProcessBuilder builder = new ProcessBuilder(command.toStrings())
                    .directory(folder)
                    .redirectErrorStream(true)
                    .redirectOutput(log);
            builder.environment().put("PATH", searchPath);
            Process shell = builder.start();
            try {
                if (!shell.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new IOException("it took over " + patience.toSeconds() + " seconds");
                }
                if (shell.exitValue() != 0) {
                    throw new IOException(new String(Files.readAllBytes(log.toPath()), StandardCharsets.UTF_8));
                }
            } finally {
                List<ProcessHandle> children = shell.descendants().toList();
                shell.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
    }
}
