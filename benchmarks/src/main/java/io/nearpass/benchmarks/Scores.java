package io.nearpass.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.Statistics;

/** The results of one run, looked up by class and method. What was not run gives NaN or nothing. */
record Scores(Collection<RunResult> results) {
    double mean(Class<?> type, String method) {
        return statistics(type, method)
                .mapToDouble(Statistics::getMean)
                .findAny()
                .orElse(Double.NaN);
    }

    double percentile(Class<?> type, String method, double rank) {
        return statistics(type, method)
                .mapToDouble(statistics -> statistics.getPercentile(rank))
                .findAny()
                .orElse(Double.NaN);
    }

    /** Returns the measured iterations in order. */
    List<IterationResult> iterations(Class<?> type, String method) {
        return runs(type, method)
                .flatMap(run -> run.getBenchmarkResults().stream())
                .flatMap(fork -> fork.getIterationResults().stream())
                .toList();
    }

    private Stream<Statistics> statistics(Class<?> type, String method) {
        return runs(type, method).map(run -> run.getPrimaryResult().getStatistics());
    }

    private Stream<RunResult> runs(Class<?> type, String method) {
        return results.stream().filter(run -> run.getParams().getBenchmark().equals(type.getName() + "." + method));
    }
}
