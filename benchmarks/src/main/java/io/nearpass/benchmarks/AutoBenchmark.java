package io.nearpass.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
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
import org.openjdk.jmh.infra.Blackhole;
import org.osgi.framework.BundleException;

/** The distribution of call times over the real conjunctions, taken in turn. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 1, time = 2)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class AutoBenchmark {
    private static final Duration WARM_UP_PER_CASE = Duration.ofMillis(150);

    private IntToDoubleFunction call = index -> Double.NaN;
    private int next;

    /** Called by JMH. */
    public AutoBenchmark() {}

    /** Loads the workload. Taken in turn, the slow cases would leave the quick ones too few calls to be compiled. */
    @Setup
    public void load(Installation installation, BenchmarkParams params, Blackhole sink)
            throws BundleException, ReflectiveOperationException {
        String variant = Cases.variant(params);
        boolean engine = !variant.equals("pateraReal");
        call = installation.workload(engine ? "Assessments" : "PlaneIntegrals", variant, IntToDoubleFunction.class);
        for (int i = 0; engine && i < Cases.REAL; i++) {
            long start = System.nanoTime();
            while (System.nanoTime() - start < WARM_UP_PER_CASE.toNanos()) {
                sink.consume(call.applyAsDouble(i));
            }
        }
    }

    /** A whole assessment by the engine, from two states to the Pc, the maximum Pc and the findings. */
    @Benchmark
    public double auto() {
        return callNext();
    }

    /** The same with the cheapest estimator, which leaves the engine's own cost. */
    @Benchmark
    public double disc() {
        return callNext();
    }

    /** Orekit's contour integral, from the five numbers of the plane. */
    @Benchmark
    public double pateraReal() {
        return callNext();
    }

    private double callNext() {
        next = (next + 1) % Cases.REAL;
        return call.applyAsDouble(next);
    }

    static List<Figure> figures(Scores scores) {
        double auto = scores.percentile(AutoBenchmark.class, "auto", 50);
        double patera = scores.percentile(AutoBenchmark.class, "pateraReal", 50);
        return List.of(Figure.of("auto / Patera2005, median call, real cases", auto / patera)
                .atMost(20));
    }
}
