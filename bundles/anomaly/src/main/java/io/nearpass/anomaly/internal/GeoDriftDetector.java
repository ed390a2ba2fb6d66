package io.nearpass.anomaly.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.orbit.ElementSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.MathUtils;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** How far the drifts of longitude and inclination lie from those that theory gives (Chen et al. 2017, 7.4). */
@Component(service = AnomalyDetector.class, property = "service.ranking:Integer=-10")
@Provider(id = "geo-drift", description = "Drift rates of a geostationary object against theory (Chen 7.4)")
public final class GeoDriftDetector extends DispersionDetector {
    private static final double STATIONARY_AXIS = 42_165.7e3;

    /** The Earth's turn, in radians a day. */
    private static final double TURN = Math.toRadians(360.985647);

    /** The book's smoothing parameters for the elements that theory takes, and for those that are differentiated. */
    private static final double FOR_THEORY = 0.1;

    private static final double FOR_RATES = 0.005;

    private final DataContext context;

    @Activate
    public GeoDriftDetector(@Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context) {
        this.context = context;
    }

    @Override
    boolean centred() {
        return false;
    }

    @Override
    double[][] dispersions(History history) {
        if (!history.isGeosynchronous()) {
            throw new NearpassException("anomaly.not-geostationary", "geo-drift judges geostationary objects only");
        }
        List<ElementSet> sets = history.sets();
        double[] days = history.days();
        // Eq. 7.16.
        double[] drift = history.series(
                set -> -1.5 * TURN * (new SecularTheory(set, context).semiMajorAxis(0) / STATIONARY_AXIS - 1));
        double[] longitude = history.series(set -> set.ascendingNode() + set.argumentOfPerigee() + set.meanAnomaly());
        for (int k = 1; k < days.length; k++) {
            longitude[k] = MathUtils.normalizeAngle(
                    longitude[k] - TURN * days[k], longitude[k - 1] + drift[k - 1] * (days[k] - days[k - 1]));
        }
        Function<ToDoubleFunction<ElementSet>, double[]> smoothed =
                element -> new SmoothingSpline(days, history.series(element), FOR_THEORY).values();
        double[] expected = new SmoothingSpline(days, drift, FOR_THEORY).values();
        double[] x = smoothed.apply(set -> set.inclination() * Math.sin(set.ascendingNode()));
        double[] y = smoothed.apply(set -> -set.inclination() * Math.cos(set.ascendingNode()));
        SmoothingSpline track = new SmoothingSpline(days, longitude, FOR_RATES);
        SmoothingSpline tilt = new SmoothingSpline(days, history.series(ElementSet::inclination), FOR_RATES);
        double[][] dispersions = new double[2][days.length];
        Arrays.setAll(dispersions[0], k -> track.slope(k) - expected[k]);
        Arrays.setAll(
                dispersions[1], k -> tilt.slope(k) - inclinationRate(sets.get(k).epoch(), Math.atan2(y[k], x[k])));
        return dispersions;
    }

    /** Eq. 7.23 to 7.25, in radians a day, for an inclination vector that points in a direction. */
    private double inclinationRate(AbsoluteDate date, double direction) {
        double since1900 = Constants.JULIAN_CENTURY
                + date.durationFrom(context.getTimeScales().getJ2000Epoch());
        double node = Math.toRadians(259.183 - 0.05295 * since1900 / Constants.JULIAN_DAY);
        double x = 0.859 + 0.107 * Math.cos(node) - 0.0025 * Math.cos(2 * node);
        double y = 0.134 * Math.sin(node) - 0.003 * Math.sin(2 * node);
        return Math.toRadians(x * Math.cos(direction) + y * Math.sin(direction)) / 365.25;
    }
}
