package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.casestudies.internal.speed.Job;
import dev.uncal.casestudies.internal.speed.PlainJava;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times for a get on a graph in memory, by uncal and by plain Java. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters in, and then calls prepare.
public class InMemoryBenchmark {
    @Param
    Job job;

    @Param("1000000")
    int edges;

    private Engine engine;
    private Graph source;

    @Setup
    public void prepare() {
        engine = new Engine(Study.compile(job.query()), Level.FULL, DocumentLoader.NONE, Limits.DEFAULT);
        source = job.graph(edges);
    }

    @Benchmark
    public Graph uncal() {
        return engine.get(new UnstoredGraph(source)).view();
    }

    @Benchmark
    public Graph plain() {
        return PlainJava.run(job, source);
    }
}
