package io.nearpass.api.risk;

import io.nearpass.api.pc.EncounterPlane;
import java.util.Optional;

/** What is assumed of the next update. Immutable. */
public final class ForecastOptions {
    /** A threshold of 1e-4, and sigmas of half the present ones. */
    public static final ForecastOptions DEFAULT = new ForecastOptions(1e-4, 0.5, Optional.empty());

    private final double threshold;
    private final double scale;
    private final Optional<Forecast.Ellipse> future;

    private ForecastOptions(double threshold, double scale, Optional<Forecast.Ellipse> future) {
        this.threshold = threshold;
        this.scale = scale;
        this.future = future;
    }

    /** Returns the Pc below which the next one is to stay. */
    public double threshold() {
        return threshold;
    }

    /** Returns the future covariance, given the present one. */
    public Forecast.Ellipse future(EncounterPlane present) {
        return future.orElseGet(
                () -> new Forecast.Ellipse(scale * present.minorSigma(), scale * present.majorSigma(), 0));
    }

    /** Returns these options with a threshold between 0 and 1. */
    public ForecastOptions withThreshold(double pc) {
        if (!(pc > 0 && pc < 1)) {
            throw new IllegalArgumentException("the threshold must lie between 0 and 1");
        }
        return new ForecastOptions(pc, scale, future);
    }

    /** Returns these options with future sigmas that are the present ones times a factor. */
    public ForecastOptions withScale(double factor) {
        if (!(factor >= 1e-3 && factor <= 1e3)) {
            throw new IllegalArgumentException("the scale must be from 0.001 to 1000");
        }
        return new ForecastOptions(threshold, factor, Optional.empty());
    }

    /** Returns these options with any future covariance. */
    public ForecastOptions withFuture(Forecast.Ellipse ellipse) {
        return new ForecastOptions(threshold, scale, Optional.of(ellipse));
    }
}
