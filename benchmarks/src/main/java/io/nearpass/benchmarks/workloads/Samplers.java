package io.nearpass.benchmarks.workloads;

import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.SampleStatistics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.osgi.framework.BundleContext;

/** Estimates the Pc of a real conjunction by sampling, and gives how many plain trials the estimate is worth. */
public final class Samplers implements IntToDoubleFunction {
    /** Enough that setting up is a small part of the time. */
    private static final long PLAIN_TRIALS = 50_000;

    private final List<Conjunction> conjunctions;
    private final ConjunctionService engine;
    private final boolean plain;
    private final AssessmentOptions options;

    /** The variant is {@code rareEvent} or {@code monteCarlo}. */
    public Samplers(BundleContext context, Path data, String variant) throws IOException {
        ReferenceCases cases = new ReferenceCases(context, data);
        conjunctions = cases.real();
        engine = cases.service(ConjunctionService.class);
        plain = variant.equals("monteCarlo");
        options = AssessmentOptions.builder()
                .estimator(plain ? "monte-carlo" : "rare-event")
                .correlation("none")
                .pcOptions(plain ? PcOptions.DEFAULT.withTrialLimit(PLAIN_TRIALS) : PcOptions.DEFAULT)
                .build();
    }

    @Override
    public double applyAsDouble(int index) {
        PcEstimate estimate =
                engine.assess(conjunctions.get(index), options).pc().orElseThrow();
        if (plain) {
            return (double) estimate.attachments()
                    .get(SampleStatistics.class)
                    .orElseThrow()
                    .trials();
        }
        double error = estimate.standardError().orElseThrow();
        return estimate.value() * (1 - estimate.value()) / (error * error);
    }
}
