package dev.uncal.casestudies.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.uncal.api.Documents;
import dev.uncal.casestudies.internal.speed.JGraphTPeer;
import dev.uncal.casestudies.internal.speed.Job;
import dev.uncal.lang.graph.Graph;
import java.io.IOException;
import java.util.Collection;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times for reading DOT from bytes in memory, by uncal and by JGraphT. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters in, and then calls prepare.
public class ReadingBenchmark {
    @Param("100000")
    int edges;

    private byte[] dot;

    @Setup
    public void prepare() throws IOException {
        StringBuilder text = new StringBuilder();
        Job.RELABEL.writeSource(edges, text);
        dot = text.toString().getBytes(UTF_8);
    }

    @Benchmark
    public Graph uncal() {
        return Documents.read("source.dot", dot).graph();
    }

    @Benchmark
    public Collection<String> jgrapht() {
        return JGraphTPeer.read(dot);
    }
}
