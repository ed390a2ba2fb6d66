package io.nearpass.api.engine;

import io.nearpass.api.Attachments;
import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.covariance.ProcessNoise;
import io.nearpass.api.history.ErrorModels;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.api.pc.PcOptions;
import java.util.Optional;
import java.util.OptionalDouble;

/** How to assess a conjunction. Whatever is left open follows the engine's configuration. Immutable. */
public final class AssessmentOptions {
    /** Leaves everything open. */
    public static final AssessmentOptions DEFAULT = builder().build();

    /** The correlation id that takes the two objects' errors as independent. */
    public static final String NO_CORRELATION = "none";

    /** The covariance id that takes for each object the model that suits its orbit data. */
    public static final String AUTO_COVARIANCE = "auto";

    private final Optional<String> propagator;
    private final Attachments inputs;
    private final double primaryScale;
    private final double secondaryScale;
    private final Optional<String> estimator;
    private final Optional<String> covariance;
    private final Optional<String> correlation;
    private final OptionalDouble hardBodyRadius;
    private final PcOptions pcOptions;

    private AssessmentOptions(Builder builder) {
        propagator = builder.propagator;
        inputs = builder.inputs;
        primaryScale = builder.primaryScale;
        secondaryScale = builder.secondaryScale;
        estimator = builder.estimator;
        covariance = builder.covariance;
        correlation = builder.correlation;
        hardBodyRadius = builder.hardBodyRadius;
        pcOptions = builder.pcOptions;
    }

    /** Returns a builder with everything left open. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts from these options. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.propagator = propagator;
        builder.inputs = inputs;
        builder.primaryScale = primaryScale;
        builder.secondaryScale = secondaryScale;
        builder.estimator = estimator;
        builder.covariance = covariance;
        builder.correlation = correlation;
        builder.hardBodyRadius = hardBodyRadius;
        builder.pcOptions = pcOptions;
        return builder;
    }

    /** Returns the id of the propagation adapter that is asked first. */
    public Optional<String> propagator() {
        return propagator;
    }

    /** Returns what is passed on to the covariance and correlation models. */
    public Attachments inputs() {
        return inputs;
    }

    /** Returns the factor on all of the primary's sigmas. */
    public double primaryScale() {
        return primaryScale;
    }

    /** Returns the factor on all of the secondary's sigmas. */
    public double secondaryScale() {
        return secondaryScale;
    }

    /** Returns the id of the Pc estimator. */
    public Optional<String> estimator() {
        return estimator;
    }

    /** Returns the id of the covariance model. A screening gives a Pc only if one is named. */
    public Optional<String> covariance() {
        return covariance;
    }

    /** Returns the id of the correlation model, or {@link #NO_CORRELATION}. */
    public Optional<String> correlation() {
        return correlation;
    }

    /** Returns the combined hard-body radius in m, which overrides a message's own. */
    public OptionalDouble hardBodyRadius() {
        return hardBodyRadius;
    }

    /** Returns what is passed on to the estimator. */
    public PcOptions pcOptions() {
        return pcOptions;
    }

    /** Collects the options. Not safe across threads. */
    public static final class Builder {
        private Optional<String> propagator = Optional.empty();
        private Attachments inputs = Attachments.NONE;
        private double primaryScale = 1;
        private double secondaryScale = 1;
        private Optional<String> estimator = Optional.empty();
        private Optional<String> covariance = Optional.empty();
        private Optional<String> correlation = Optional.empty();
        private OptionalDouble hardBodyRadius = OptionalDouble.empty();
        private PcOptions pcOptions = PcOptions.DEFAULT;

        private Builder() {}

        /** Names the propagation adapter that is asked first. Others take the orbit data that it does not. */
        public Builder propagator(String id) {
            propagator = Optional.of(id);
            return this;
        }

        /**
         * Adds an input for the models, which replaces any of its class: a {@link ProcessNoise}, {@link
         * DensityUncertainty}, {@link CrossCovariance} or {@link ErrorModels}, or a plug-in's own.
         */
        public Builder input(Object input) {
            inputs = inputs.with(input);
            return this;
        }

        /** Sets the factors on each object's sigmas (Vincent 2016, section 3). */
        public Builder covarianceScale(double primary, double secondary) {
            if (!(Math.min(primary, secondary) >= 1e-6 && Math.max(primary, secondary) <= 1e6)) {
                throw new IllegalArgumentException("a covariance scale must be from 1e-6 to 1e6");
            }
            primaryScale = primary;
            secondaryScale = secondary;
            return this;
        }

        /** Names the Pc estimator. */
        public Builder estimator(String id) {
            estimator = Optional.of(id);
            return this;
        }

        /** Names the covariance model. */
        public Builder covariance(String id) {
            covariance = Optional.of(id);
            return this;
        }

        /** Names the correlation model. */
        public Builder correlation(String id) {
            correlation = Optional.of(id);
            return this;
        }

        /** Sets the combined hard-body radius, in m. */
        public Builder hardBodyRadius(double radius) {
            if (!(radius > 0 && Double.isFinite(radius))) {
                throw new IllegalArgumentException("the hard-body radius must be a positive number");
            }
            hardBodyRadius = OptionalDouble.of(radius);
            return this;
        }

        /** Sets what is passed on to the estimator. */
        public Builder pcOptions(PcOptions options) {
            pcOptions = options;
            return this;
        }

        /** Returns the options. */
        public AssessmentOptions build() {
            return new AssessmentOptions(this);
        }
    }
}
