package io.nearpass.cli.internal;

import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.engine.AssessmentOptions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where covariances come from, for every command that needs some. */
final class CovarianceOptions {
    @Option(
            names = "--covariance",
            paramLabel = "ID",
            description = "Covariance model; auto takes the one that suits each object.")
    private @Nullable String model;

    @Option(
            names = "--covariance-scale",
            paramLabel = "K",
            split = ",",
            converter = Positive.class,
            description = "Factor on all sigmas, or one for the primary and one for the secondary.")
    private List<Double> scale = List.of();

    @Option(
            names = "--density-sigma",
            paramLabel = "SHARE",
            converter = Positive.class,
            description = "Uncertainty of the density forecast, such as 0.2.")
    private @Nullable Double density;

    boolean isSet() {
        return model != null || density != null || !scale.isEmpty();
    }

    AssessmentOptions options() {
        return UsageException.check(this::build);
    }

    private AssessmentOptions build() {
        AssessmentOptions.Builder options = AssessmentOptions.builder();
        Optional.ofNullable(model).ifPresent(options::covariance);
        Optional.ofNullable(density).map(DensityUncertainty::new).ifPresent(options::input);
        if (scale.size() > 2) {
            throw new UsageException("--covariance-scale takes one factor or two");
        }
        if (!scale.isEmpty()) {
            options.covarianceScale(scale.get(0), scale.get(scale.size() - 1));
        }
        return options.build();
    }
}
