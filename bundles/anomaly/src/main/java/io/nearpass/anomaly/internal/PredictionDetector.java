package io.nearpass.anomaly.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.orbit.ElementSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orekit.data.DataContext;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** How far each set lies from the secular prediction of the one before it, after smoothing (Chen et al. 2017, 7.3). */
@Component(service = AnomalyDetector.class, property = "service.ranking:Integer=-10")
@Provider(id = "prediction", description = "Residuals of SGP4's secular prediction (Chen 7.3)")
public final class PredictionDetector extends DispersionDetector {
    private static final double SUN_RATE = 2 * Math.PI / Constants.JULIAN_YEAR;
    private static final double OBLIQUITY = Math.toRadians(23.44);
    private static final double SUN_AT_J2000 = Math.toRadians(280.46);

    private final DataContext context;

    @Activate
    public PredictionDetector(@Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context) {
        this.context = context;
    }

    @Override
    double[][] dispersions(History history) {
        List<ElementSet> sets = history.sets();
        double[][] raw = new double[2][history.gaps()];
        SecularTheory before = new SecularTheory(sets.get(0), context);
        for (int k = 0; k < history.gaps(); k++) {
            SecularTheory after = new SecularTheory(sets.get(k + 1), context);
            double days = history.day(k + 1) - history.day(k);
            double predicted = before.semiMajorAxis(days);
            // Over a long gap the drag terms can run away; no orbit falls below the ground.
            raw[0][k] = after.semiMajorAxis(0) - Math.min(Math.max(predicted, 6.3e6), 2 * before.semiMajorAxis(0));
            raw[1][k] = sets.get(k + 1).inclination()
                    - sets.get(k).inclination()
                    - inclinationRate(sets.get(k)) * days * Constants.JULIAN_DAY;
            before = after;
        }
        // Eq. 7.13. The smoothing is linear, so it may be done on the difference.
        double weight = 1 / (1 + Math.pow(history.day(history.gaps()) / history.gaps(), 3) / 6);
        double[] days = Arrays.copyOfRange(history.days(), 1, sets.size());
        return Stream.of(raw)
                .map(series -> new SmoothingSpline(days, series, weight).values())
                .toArray(double[][]::new);
    }

    /** Eq. 7.11: the Sun's pull, which adds up only in a sun-synchronous orbit. */
    private double inclinationRate(ElementSet set) {
        double sun = SUN_AT_J2000
                + SUN_RATE * set.epoch().durationFrom(context.getTimeScales().getJ2000Epoch());
        return -3
                * SUN_RATE
                * SUN_RATE
                / (16 * set.meanMotion())
                * Math.sin(set.inclination())
                * Math.pow(1 + Math.cos(OBLIQUITY), 2)
                * Math.sin(2 * (sun - set.ascendingNode()));
    }
}
