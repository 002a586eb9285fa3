package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.Outcome;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times for one study at one level. Parsing, rewriting and generating the source are not timed. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters in, and then calls prepare.
public class Table1Benchmark {
    @Param
    Study study;

    @Param
    Level level;

    @Param("100000")
    int edges;

    @Param("1")
    long seed;

    private Workload workload;

    @Setup
    public void prepare() {
        workload = new Workload(study, level, edges, seed);
    }

    @Benchmark
    public Evaluation forward() {
        return workload.forward();
    }

    @Benchmark
    public Outcome backward() {
        return workload.backward();
    }
}
