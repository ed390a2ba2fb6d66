package io.nearpass.cli.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.formats.CrossCovarianceReader;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How conjunctions are assessed, for every command that assesses them. */
final class RiskOptions {
    @Option(names = "--estimator", paramLabel = "ID", description = "Pc estimator; see 'nearpass providers'.")
    private @Nullable String estimator;

    @Mixin
    private final CovarianceOptions covariance = new CovarianceOptions();

    @Option(
            names = "--correlation",
            paramLabel = "ID|none",
            description = "Model of the errors that both objects share. Default: density, where both have its data.")
    private @Nullable String correlation;

    @Option(
            names = "--cross-covariance",
            paramLabel = "FILE",
            description = "Those errors as a 3 by 3 or 6 by 6 matrix in RTN, for the model explicit.")
    private @Nullable String crossFile;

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
        AssessmentOptions.Builder builder = covariance.options().toBuilder();
        Optional.ofNullable(estimator).ifPresent(builder::estimator);
        Optional.ofNullable(crossFile).ifPresent(file -> builder.input(crossCovariance(session, file)));
        Optional.ofNullable(correlation).ifPresent(builder::correlation);
        Optional.ofNullable(radius).ifPresent(builder::hardBodyRadius);
        AssessmentOptions options =
                builder.pcOptions(UsageException.check(this::pcOptions)).build();
        session.engine().check(options);
        return options;
    }

    /** Going on without it would give Pcs that the user did not ask for. */
    private CrossCovariance crossCovariance(Session session, String file) {
        if (correlation != null && correlation.matches("none|density|edr")) {
            throw new UsageException("--cross-covariance has no use with --correlation " + correlation);
        }
        List<CrossCovariance> found = new Inputs(session).all(List.of(file), new CrossCovarianceReader()::read);
        if (found.size() != 1) {
            throw new NearpassException("matrix.count", "--cross-covariance needs one matrix, so nothing is assessed");
        }
        return found.get(0);
    }

    private PcOptions pcOptions() {
        PcOptions options = PcOptions.DEFAULT.withSeed(seed).withPrecision(precision);
        options = halfWindow == null ? options : options.withHalfWindow(halfWindow);
        return trials == null ? options : options.withTrialLimit(trials.longValue());
    }
}
