package io.nearpass.covariance.history.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.history.ErrorModel;
import io.nearpass.api.history.HistoryFit;
import io.nearpass.api.history.PoissonSeries;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.ElementSets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.descriptive.rank.Median;
import org.orekit.utils.Constants;

/** The kinds of orbit whose element sets err alike. */
enum Regime {
    /** Perigee below 500 km, where drag rules. */
    LOW,
    /** Perigee from 500 to 750 km. */
    MIDDLE,
    /** The rest of low orbit, to 2,000 km. */
    HIGH,
    /** Near-circular, between that and the geosynchronous belt. */
    MEDIUM,
    /** Near-circular, in that belt or above it. */
    GEOSYNCHRONOUS,
    /** Eccentricity above 0.1. */
    ECCENTRIC;

    private static final int GRID_TIMES = 14;

    /** The median of fewer objects than this says more about them than about their regime. */
    private static final int LEAST_OBJECTS = 5;

    static Regime of(ElementSet set) {
        double perigee =
                (ElementSets.semiMajorAxis(set) * (1 - set.eccentricity()) - Constants.WGS84_EARTH_EQUATORIAL_RADIUS)
                        / 1000;
        if (set.eccentricity() > 0.1) {
            return ECCENTRIC;
        }
        if (perigee < 2000) {
            return perigee < 500 ? LOW : perigee < 750 ? MIDDLE : HIGH;
        }
        return perigee < 30_000 ? MEDIUM : GEOSYNCHRONOUS;
    }

    String label() {
        return switch (this) {
            case LOW -> "leo-below-500";
            case MIDDLE -> "leo-500-750";
            case HIGH -> "leo-above-750";
            case MEDIUM -> "meo";
            case GEOSYNCHRONOUS -> "geo";
            case ECCENTRIC -> "eccentric";
        };
    }

    /** Returns the model that is the median of some, at each time and anomaly. They must all reach the span. */
    HistoryFit median(List<ErrorModel> models, double span) {
        SpaceObject name = new SpaceObject(label(), "median of " + models.size(), "");
        if (models.size() < LEAST_OBJECTS) {
            return new HistoryFit(
                    SpaceObject.of(label()),
                    Optional.empty(),
                    List.of(Finding.warning(
                            "history.short",
                            "fewer than " + LEAST_OBJECTS + " objects of this regime have a model over the span")));
        }
        List<Bin> bins = new ArrayList<>();
        for (int step = 1; step <= GRID_TIMES; step++) {
            for (int index = 0; index < Residuals.POINTS; index++) {
                double time = span * (step - 0.5) / GRID_TIMES;
                double anomaly = Residuals.anomalyOf(index);
                double[] medians = Stream.<Function<ErrorModel, PoissonSeries>>of(
                                ErrorModel::normal, ErrorModel::inTrack, ErrorModel::crossTrack)
                        .mapToDouble(axis -> new Median()
                                .evaluate(models.stream()
                                        .map(axis)
                                        .mapToDouble(series -> series.at(time, anomaly))
                                        .toArray()))
                        .toArray();
                bins.add(new Bin(time, anomaly, new Vector3D(medians)));
            }
        }
        TimeSpan history = new TimeSpan(
                Collections.min(models.stream().map(m -> m.history().start()).toList()),
                Collections.max(models.stream().map(m -> m.history().end()).toList()));
        // The perigee of a near-circular orbit says nothing that carries over to another object.
        Fitter.Surface surface = new Fitter.Surface(bins, 2, this == ECCENTRIC ? 2 : 0);
        return HistoryFit.of(Fitter.model(
                name, history, models.stream().mapToInt(ErrorModel::sets).sum(), span, surface));
    }
}
