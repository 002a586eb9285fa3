package dev.uncal.casestudies.internal.bench;

import dev.uncal.casestudies.internal.Study;
import dev.uncal.optimizer.internal.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * What JMH times for one study. The levels take turns, so that a machine whose speed drifts slows them alike. Parsing,
 * rewriting and generating the source are not timed.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters in, and then calls prepare.
public class Table1Benchmark {
    @Param
    Study study;

    @Param("100000")
    int edges;

    @Param("1")
    long seed;

    private final List<Level> turns = new ArrayList<>(List.of(Level.values()));
    private final Random random = new Random(1);
    private final Map<Level, Workload> workloads = new EnumMap<>(Level.class);

    /** An iteration's rounds, and the nanoseconds that each level took in them. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Clocks {
        public long rounds;
        public long none;
        public long prior;
        public long full;

        @Setup(org.openjdk.jmh.annotations.Level.Iteration)
        public void reset() {
            rounds = 0;
            none = 0;
            prior = 0;
            full = 0;
        }

        void add(Level level, long nanoseconds) {
            switch (level) {
                case NONE -> none += nanoseconds;
                case PRIOR -> prior += nanoseconds;
                case FULL -> full += nanoseconds;
            }
        }
    }

    @Setup
    public void prepare() {
        turns.forEach(level -> workloads.put(level, new Workload(study, level, edges, seed)));
    }

    @Benchmark
    public void forward(Clocks clocks, Blackhole sink) {
        round(Workload::forward, clocks, sink);
    }

    @Benchmark
    public void backward(Clocks clocks, Blackhole sink) {
        round(Workload::backward, clocks, sink);
    }

    private void round(Function<Workload, ?> work, Clocks clocks, Blackhole sink) {
        // In a fixed order, the collector's pauses could keep falling on one level.
        Collections.shuffle(turns, random);
        for (Level level : turns) {
            long start = System.nanoTime();
            sink.consume(work.apply(Objects.requireNonNull(workloads.get(level))));
            clocks.add(level, System.nanoTime() - start);
        }
        clocks.rounds++;
    }
}
