package io.nearpass.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.osgi.framework.BundleException;

/** The mean time of a plane integral from its five numbers. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PlaneBenchmark {
    private IntToDoubleFunction integral = index -> Double.NaN;

    /** Called by JMH. */
    public PlaneBenchmark() {}

    /** Takes the workload's variant from the name of the benchmark. */
    @Setup
    public void load(Installation installation, BenchmarkParams params)
            throws BundleException, ReflectiveOperationException {
        integral = installation.workload("PlaneIntegrals", Cases.variant(params), IntToDoubleFunction.class);
    }

    /** Ours, on the real conjunctions. */
    @Benchmark
    @OperationsPerInvocation(Cases.REAL)
    public double discReal() {
        return sum(Cases.REAL);
    }

    /** Orekit's quickest accurate method, on the real conjunctions. */
    @Benchmark
    @OperationsPerInvocation(Cases.REAL)
    public double laasReal() {
        return sum(Cases.REAL);
    }

    /** Ours, on the table of hard cases. */
    @Benchmark
    @OperationsPerInvocation(Cases.TABLE)
    public double discTable() {
        return sum(Cases.TABLE);
    }

    /** Orekit's contour integral, on the table of hard cases. */
    @Benchmark
    @OperationsPerInvocation(Cases.TABLE)
    public double pateraTable() {
        return sum(Cases.TABLE);
    }

    private double sum(int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += integral.applyAsDouble(i);
        }
        return sum;
    }

    static List<Figure> figures(Scores scores) {
        ToDoubleFunction<String> time = method -> scores.mean(PlaneBenchmark.class, method);
        return List.of(
                Figure.of(
                                "Laas2015 / disc, real cases",
                                time.applyAsDouble("laasReal") / time.applyAsDouble("discReal"))
                        .atLeast(1),
                Figure.of(
                                "Patera2005 / disc, table",
                                time.applyAsDouble("pateraTable") / time.applyAsDouble("discTable"))
                        .atLeast(20));
    }
}
