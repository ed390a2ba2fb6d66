package io.nearpass.benchmarks;

import org.openjdk.jmh.infra.BenchmarkParams;

/** How a benchmark finds its cases. */
final class Cases {
    /** The conjunctions in {@code pc/cara}. */
    static final int REAL = 35;

    /** The rows of {@code pc/plane-cases.csv}. */
    static final int TABLE = 600;

    private Cases() {}

    /** Returns the name of the running benchmark's method, by which a workload knows what to run. */
    static String variant(BenchmarkParams params) {
        return params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
    }
}
