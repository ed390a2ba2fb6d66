package io.nearpass.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleBiFunction;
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
import org.osgi.framework.BundleException;

/** Screenings of the reference catalogue within 5 km, each in a JVM of its own with a heap of 512 MB. */
@State(Scope.Thread)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx512m", "-XX:+UseParallelGC", "--add-modules=jdk.incubator.vector"})
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ScreeningBenchmark {
    private LongSupplier screening = () -> 0;

    /** The size of an iteration's problem. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Size {
        /** Objects plus approaches. */
        public long items;

        /** Called by JMH. */
        public Size() {}
    }

    /** Called by JMH. */
    public ScreeningBenchmark() {}

    /** Takes the workload's variant from the name of the benchmark. */
    @Setup
    public void load(Installation installation, BenchmarkParams params)
            throws BundleException, ReflectiveOperationException {
        screening = installation.workload("Screenings", Cases.variant(params), LongSupplier.class);
    }

    /** Orekit evaluates every object once a minute for the day, on all cores. */
    @Benchmark
    @Warmup(iterations = 0)
    public long yardstick() {
        return screening.getAsLong();
    }

    /** All against all. */
    @Benchmark
    @Measurement(iterations = 2)
    public long day() {
        return screening.getAsLong();
    }

    /** The same without the Vector API. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xmx512m", "-XX:+UseParallelGC"})
    public long scalar() {
        return screening.getAsLong();
    }

    /** The same on one thread. */
    @Benchmark
    public long oneThread() {
        return screening.getAsLong();
    }

    /** Seven days, from a cold JVM. */
    @Benchmark
    @Warmup(iterations = 0)
    public long week() {
        return screening.getAsLong();
    }

    /** The ISS against the catalogue. */
    @Benchmark
    @Warmup(iterations = 8)
    @Measurement(iterations = 3)
    public long iss() {
        return screening.getAsLong();
    }

    /** Two hours of the catalogue, as the base for the next. */
    @Benchmark
    @Warmup(iterations = 4)
    public void twoHours(Size size) {
        size.items = screening.getAsLong();
    }

    /** Two hours of ten times the objects: each orbit ten times, with its node and phase drawn anew. */
    @Benchmark
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xms3g", "-Xmx3g", "-XX:+UseParallelGC", "--add-modules=jdk.incubator.vector"})
    public void tenfold(Size size) {
        size.items = screening.getAsLong();
    }

    /** The day through the launcher, from the start of the JVM to the last row. */
    @Benchmark
    @Measurement(iterations = 2)
    public long command() {
        return screening.getAsLong();
    }

    /** Orekit's SGP4 over the near-Earth objects, on one thread. */
    @Benchmark
    public long orekitStates() {
        return screening.getAsLong();
    }

    /** The same positions in batches. */
    @Benchmark
    @Warmup(iterations = 10)
    @Measurement(iterations = 3)
    public long batchStates() {
        return screening.getAsLong();
    }

    static List<Figure> figures(Scores scores) {
        ToDoubleBiFunction<String, String> ratio =
                (a, b) -> scores.mean(ScreeningBenchmark.class, a) / scores.mean(ScreeningBenchmark.class, b);
        return List.of(
                Figure.of("yardstick, s", scores.mean(ScreeningBenchmark.class, "yardstick")),
                Figure.of("reference day, yardsticks", ratio.applyAsDouble("day", "yardstick"))
                        .atMost(0.5),
                Figure.of("whole command, yardsticks", ratio.applyAsDouble("command", "yardstick"))
                        .atMost(0.75),
                Figure.of("scalar path, yardsticks", ratio.applyAsDouble("scalar", "yardstick")),
                Figure.of("one thread / all cores", ratio.applyAsDouble("oneThread", "day")),
                Figure.of("week / day", ratio.applyAsDouble("week", "day")).atMost(7.5),
                Figure.of("ISS alone / all against all", ratio.applyAsDouble("iss", "day"))
                        .atMost(0.1),
                Figure.of("ten times the objects: growth of time", ratio.applyAsDouble("tenfold", "twoHours")),
                Figure.of(
                                "the same over growth of objects and approaches",
                                ratio.applyAsDouble("tenfold", "twoHours")
                                        * items(scores, "twoHours")
                                        / items(scores, "tenfold"))
                        .atMost(1),
                Figure.of("batch SGP4 / Orekit, rate", ratio.applyAsDouble("orekitStates", "batchStates"))
                        .atLeast(8));
    }

    private static double items(Scores scores, String method) {
        return scores.iterations(ScreeningBenchmark.class, method).stream()
                .mapToDouble(iteration -> requireNonNull(
                                iteration.getSecondaryResults().get("items"))
                        .getScore())
                .findAny()
                .orElse(Double.NaN);
    }
}
