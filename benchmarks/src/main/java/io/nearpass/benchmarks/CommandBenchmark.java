package io.nearpass.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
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

/** Whole jobs, each in a JVM of its own. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 2)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class CommandBenchmark {
    private LongSupplier job = () -> 0;

    /** Called by JMH. */
    public CommandBenchmark() {}

    /** Takes the workload's variant from the name of the benchmark. */
    @Setup
    public void load(Installation installation, BenchmarkParams params)
            throws BundleException, ReflectiveOperationException {
        job = installation.workload("Jobs", Cases.variant(params), LongSupplier.class);
    }

    /** The least burn for a fast real conjunction, and its trade space of 100 by 100. */
    @Benchmark
    @Warmup(iterations = 5)
    @Measurement(iterations = 4)
    public long tradeSpace() {
        return job.getAsLong();
    }

    /**
     * Anomalies in 100,000 element sets of one object, from reading the text to the events. The heap is fixed and
     * touched first, because a run in which it grows takes a second or two longer.
     */
    @Benchmark
    @Warmup(iterations = 3)
    @Measurement(iterations = 4)
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
    public long anomalies() {
        return job.getAsLong();
    }

    /** The same for four times as many. */
    @Benchmark
    @Warmup(iterations = 3)
    @Measurement(iterations = 4)
    @Fork(
            value = 1,
            jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
    public long moreAnomalies() {
        return job.getAsLong();
    }

    /** {@code assess} on one message, from the start of the JVM. */
    @Benchmark
    public long oneMessage() {
        return job.getAsLong();
    }

    /** The same on 10,000 messages, in a heap of 256 MB. */
    @Benchmark
    @Warmup(iterations = 0)
    public long messages() {
        return job.getAsLong();
    }

    /** Reads the reference catalogue. */
    @Benchmark
    public long catalogue() {
        return job.getAsLong();
    }

    static List<Figure> figures(Scores scores) {
        ToDoubleFunction<String> time = method -> scores.mean(CommandBenchmark.class, method);
        return List.of(
                Figure.of("assess one message, s", time.applyAsDouble("oneMessage"))
                        .atMost(1.5),
                Figure.of(
                                "messages a second after that",
                                9999 / (time.applyAsDouble("messages") - time.applyAsDouble("oneMessage")))
                        .atLeast(1000),
                Figure.of("read the catalogue, s", time.applyAsDouble("catalogue"))
                        .atMost(1),
                Figure.of("least burn and 100 by 100 trade space, s", time.applyAsDouble("tradeSpace"))
                        .atMost(2),
                Figure.of("anomalies in 100,000 sets, s", time.applyAsDouble("anomalies"))
                        .atMost(5),
                Figure.of(
                                "the same for each set, of four times as many",
                                time.applyAsDouble("moreAnomalies") / 4 / time.applyAsDouble("anomalies"))
                        .atMost(1.25));
    }
}
