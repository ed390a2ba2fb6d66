package io.nearpass.covariance.history.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.astro.ElementSets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * The errors of an object's element sets, as later sets show them (Chen et al. 2017, 3.2). A later set stands for the
 * truth over the whole revolution around its epoch. Its points are evenly spaced in true anomaly, not in time as in the
 * book, so that they do not pass over the perigee of an eccentric orbit. Not safe across threads.
 */
final class Residuals {
    /** Points in a revolution. */
    static final int POINTS = 20;

    /** For this many seconds after a manoeuvre shows, sets still rest on observations from before it. */
    private static final double SETTLING = Constants.JULIAN_DAY;

    /** More pairs than this add time, and no knowledge. */
    private static final int MOST_PAIRS = 1200;

    /**
     * One earlier set against one later.
     *
     * @param separation of their epochs, s
     * @param later the number of the later set
     */
    record Pair(double separation, int later, List<Point> points) {}

    /**
     * One error.
     *
     * @param time from the earlier epoch, s
     * @param index which of the true anomalies this is
     * @param error normal, in-track and cross-track, m
     */
    record Point(double time, int index, Vector3D error) {
        double anomaly() {
            return anomalyOf(index);
        }
    }

    private final List<ElementSet> sets;
    private final DataContext context;
    private final Map<Integer, TLEPropagator> propagators = new HashMap<>();
    private final Map<Integer, List<TimeStampedPVCoordinates>> revolutions = new HashMap<>();

    private Residuals(List<ElementSet> sets, DataContext context) {
        this.sets = sets;
        this.context = context;
    }

    static double anomalyOf(int index) {
        return 2 * Math.PI * index / POINTS;
    }

    /**
     * Returns the pairs of a history that lie at most so many seconds apart with no manoeuvre between them, in order of
     * separation.
     */
    static List<Pair> of(List<ElementSet> sets, List<TimeSpan> manoeuvres, double span, DataContext context) {
        int[] reach = new int[sets.size()];
        long count = 0;
        for (int later = 0, first = 0; later < sets.size(); later++) {
            AbsoluteDate epoch = sets.get(later).epoch();
            AbsoluteDate settled = manoeuvres.stream()
                    .filter(manoeuvre -> manoeuvre.start().isBefore(epoch))
                    .map(manoeuvre -> manoeuvre.end().shiftedBy(SETTLING))
                    .max(Comparator.naturalOrder())
                    .orElse(AbsoluteDate.PAST_INFINITY);
            while (first < later
                    && (epoch.durationFrom(sets.get(first).epoch()) > span
                            || sets.get(first).epoch().isBefore(settled))) {
                first++;
            }
            reach[later] = first;
            count += later - first;
        }
        // Thinning by a stride could fall into step with the regular epochs.
        RandomGenerator thinning = new SplittableRandom(0);
        double kept = (double) MOST_PAIRS / (double) Math.max(count, 1);
        Residuals residuals = new Residuals(sets, context);
        List<Pair> pairs = new ArrayList<>();
        for (int later = 0; later < sets.size(); later++) {
            Monitor.NONE.checkCancelled();
            for (int earlier = reach[later]; earlier < later; earlier++) {
                if (thinning.nextDouble() < kept) {
                    residuals.pair(earlier, later).ifPresent(pairs::add);
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::separation));
        return pairs;
    }

    /** Returns nothing where SGP4 fails, as near re-entry. */
    private Optional<Pair> pair(int earlier, int later) {
        try {
            List<Point> points = new ArrayList<>();
            AbsoluteDate epoch = sets.get(earlier).epoch();
            for (TimeStampedPVCoordinates truth : revolutions.computeIfAbsent(later, this::revolution)) {
                Vector3D error = propagator(earlier)
                        .getPVCoordinates(truth.getDate())
                        .getPosition()
                        .subtract(truth.getPosition());
                Vector3D along = truth.getVelocity().normalize();
                Vector3D across = truth.getMomentum().normalize();
                points.add(new Point(
                        Math.abs(truth.durationFrom(epoch)),
                        points.size(),
                        new RtnAxes(along.crossProduct(across), along, across).toLocal(error)));
            }
            return Optional.of(new Pair(sets.get(later).epoch().durationFrom(epoch), later, points))
                    .filter(pair ->
                            points.stream().noneMatch(point -> point.error().isNaN()));
        } catch (OrekitException | MathRuntimeException e) {
            return Optional.empty();
        }
    }

    private List<TimeStampedPVCoordinates> revolution(int number) {
        ElementSet set = sets.get(number);
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        for (int index = 0; index < POINTS; index++) {
            double mean = KeplerianAnomalyUtility.ellipticTrueToMean(set.eccentricity(), anomalyOf(index));
            AbsoluteDate date =
                    set.epoch().shiftedBy(MathUtils.normalizeAngle(mean - set.meanAnomaly(), 0) / set.meanMotion());
            states.add(new TimeStampedPVCoordinates(date, propagator(number).getPVCoordinates(date)));
        }
        return states;
    }

    private TLEPropagator propagator(int number) {
        return propagators.computeIfAbsent(number, key -> ElementSets.propagator(sets.get(key), context));
    }
}
