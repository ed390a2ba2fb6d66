package io.nearpass.benchmarks;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.util.ListStatistics;
import org.osgi.framework.BundleException;

/** One estimate for each real conjunction, on one core. Each iteration takes the next conjunction. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "-XX:ActiveProcessorCount=1")
@Warmup(iterations = 10)
@Measurement(iterations = Cases.REAL)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class SamplingBenchmark {
    private IntToDoubleFunction sampler = index -> Double.NaN;
    private int next;

    /** What an iteration achieved. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Worth {
        /** How many plain trials give the same standard error. */
        public double plainTrials;

        /** Called by JMH. */
        public Worth() {}
    }

    /** Called by JMH. */
    public SamplingBenchmark() {}

    /** Takes the workload's variant from the name of the benchmark. */
    @Setup
    public void load(Installation installation, BenchmarkParams params)
            throws BundleException, ReflectiveOperationException {
        sampler = installation.workload("Samplers", Cases.variant(params), IntToDoubleFunction.class);
    }

    /** At its default precision of 1 %. */
    @Benchmark
    public void rareEvent(Worth worth) {
        worth.plainTrials = sampler.applyAsDouble(next++ % Cases.REAL);
    }

    /** Cut short, to learn the cost of a trial. */
    @Benchmark
    public void monteCarlo(Worth worth) {
        worth.plainTrials = sampler.applyAsDouble(next++ % Cases.REAL);
    }

    static List<Figure> figures(Scores scores) {
        List<IterationResult> rare = scores.iterations(SamplingBenchmark.class, "rareEvent");
        List<IterationResult> plain = scores.iterations(SamplingBenchmark.class, "monteCarlo");
        ListStatistics gains = new ListStatistics();
        for (int i = 0; i < Math.min(rare.size(), plain.size()); i++) {
            gains.addValue(rate(rare.get(i)) / rate(plain.get(i)));
        }
        return List.of(
                Figure.of("rare-event, median, s", scores.percentile(SamplingBenchmark.class, "rareEvent", 50))
                        .atMost(0.25),
                Figure.of("rare-event, worst, s", scores.percentile(SamplingBenchmark.class, "rareEvent", 100))
                        .atMost(2),
                Figure.of("monte-carlo / rare-event at equal error, least", gains.getMin()),
                Figure.of("monte-carlo / rare-event at equal error, median", gains.getPercentile(50)),
                Figure.of("monte-carlo / rare-event at equal error, most", gains.getMax()));
    }

    private static double rate(IterationResult iteration) {
        return Objects.requireNonNull(iteration.getSecondaryResults().get("plainTrials"))
                        .getScore()
                / iteration.getPrimaryResult().getScore();
    }
}
