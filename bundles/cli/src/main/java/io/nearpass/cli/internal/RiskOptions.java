package io.nearpass.cli.internal;

import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.PcOptions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How conjunctions are assessed, for every command that assesses them. */
final class RiskOptions {
    @Option(names = "--estimator", paramLabel = "ID", description = "Pc estimator; see 'nearpass providers'.")
    private @Nullable String estimator;

    @Option(names = "--covariance", paramLabel = "ID", description = "Covariance model.")
    private @Nullable String covariance;

    @Option(
            names = "--correlation",
            paramLabel = "ID|none",
            description = "Model of the errors that both objects share.")
    private @Nullable String correlation;

    @Option(
            names = "--hbr",
            paramLabel = "METRES",
            converter = Positive.class,
            description = "Combined hard-body radius. Default: the message's, else 20.")
    private @Nullable Double radius;

    @Option(
            names = "--half-window-s",
            paramLabel = "S",
            converter = Positive.class,
            description = "Count collisions this long before and after TCA.")
    private @Nullable Double halfWindow;

    @Option(names = "--seed", paramLabel = "N", description = "Seed for estimators that sample. Default: 0.")
    private long seed;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            converter = Positive.class,
            description = "Sample until the standard error is this share of Pc. Default: 0.01.")
    private double precision = PcOptions.DEFAULT.precision();

    @Option(
            names = "--max-trials",
            paramLabel = "N",
            converter = Positive.class,
            description = "Stop sampling after so many trials, such as 1e8.")
    private @Nullable Double trials;

    /** Returns the options, once the engine has confirmed that it has the providers they name. */
    AssessmentOptions checked(Session session) {
        AssessmentOptions.Builder builder = AssessmentOptions.builder();
        Optional.ofNullable(estimator).ifPresent(builder::estimator);
        Optional.ofNullable(covariance).ifPresent(builder::covariance);
        Optional.ofNullable(correlation).ifPresent(builder::correlation);
        Optional.ofNullable(radius).ifPresent(builder::hardBodyRadius);
        AssessmentOptions options = builder.pcOptions(pcOptions()).build();
        session.engine().check(options);
        return options;
    }

    private PcOptions pcOptions() {
        try {
            PcOptions options = PcOptions.DEFAULT.withSeed(seed).withPrecision(precision);
            options = halfWindow == null ? options : options.withHalfWindow(halfWindow);
            return trials == null ? options : options.withTrialLimit(trials.longValue());
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
