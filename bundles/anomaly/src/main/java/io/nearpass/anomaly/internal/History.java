package io.nearpass.anomaly.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.anomaly.Anomaly;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.astro.ElementSets;
import io.nearpass.astro.KeplerMotion;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.orekit.utils.Constants;

/** An object's sets as series, and the measure of an event in them. */
final class History {
    /** Fewer sets than this show neither drift nor noise. */
    static final int LEAST_SETS = 15;

    /** Above this semi-major axis, in m, there is no drag. */
    private static final double HIGH = 2e7;

    /** The least sigmas, from the digits of an element set: in m at 7,000 km, and in radians. */
    private static final double SIZE_FLOOR = 0.075;

    private static final double PLANE_FLOOR = 3e-6;

    /** A part of an event counts towards its delta-v from this many sigmas. */
    private static final double SIGNIFICANT = 4;

    private final List<ElementSet> sets;
    private final double[] days;
    private final double[] axes;
    private final double usualAxis;
    private final Channel size;
    private final Channel inclination;
    private final List<Channel> plane;

    History(List<ElementSet> sets) {
        if (sets.size() < LEAST_SETS) {
            throw new NearpassException(
                    "history.short",
                    "its history is too short to judge: " + sets.size() + " element sets, where " + LEAST_SETS
                            + " are needed");
        }
        this.sets = sets;
        days = series(set -> set.epoch().durationFrom(sets.get(0).epoch()) / Constants.JULIAN_DAY);
        axes = series(ElementSets::semiMajorAxis);
        usualAxis = Medians.of(axes, 0, axes.length);
        size = new Channel(days, axes, SIZE_FLOOR * Math.pow(usualAxis / 7e6, 1.5));
        inclination = new Channel(days, series(ElementSet::inclination), PLANE_FLOOR);
        // Near the equator a burn may turn the node and leave the inclination, so the pole of the orbit is followed.
        plane = isGeosynchronous()
                ? List.of(
                        new Channel(
                                days, series(set -> set.inclination() * Math.sin(set.ascendingNode())), PLANE_FLOOR),
                        new Channel(
                                days, series(set -> set.inclination() * Math.cos(set.ascendingNode())), PLANE_FLOOR))
                : List.of(inclination);
    }

    double[] series(ToDoubleFunction<ElementSet> element) {
        return sets.stream().mapToDouble(element).toArray();
    }

    List<ElementSet> sets() {
        return sets;
    }

    int gaps() {
        return days.length - 1;
    }

    double day(int set) {
        return days[set];
    }

    double[] days() {
        return days.clone();
    }

    double semiMajorAxis(int set) {
        return axes[set];
    }

    boolean feelsDrag() {
        return usualAxis < HIGH || middle().eccentricity() > 0.6;
    }

    boolean isGeosynchronous() {
        return Math.abs(usualAxis - 42_165e3) < 2e6 && middle().inclination() < 0.3 && middle().eccentricity() < 0.1;
    }

    ElementSet middle() {
        return sets.get(sets.size() / 2);
    }

    Channel size() {
        return size;
    }

    Channel inclination() {
        return inclination;
    }

    /** Returns the length of a vector that has a component for each channel of the plane. */
    double plane(ToDoubleFunction<Channel> component) {
        double sum = 0;
        for (Channel channel : plane) {
            double value = component.applyAsDouble(channel);
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    /** Returns the manoeuvre that begins in one gap and is complete after another. */
    Anomaly manoeuvre(int firstGap, int lastGap, double score) {
        return manoeuvre(firstGap, firstGap, lastGap, size.change(firstGap, lastGap), score);
    }

    Anomaly manoeuvre(int firstGap, int shownGap, int lastGap, double raise, double score) {
        double speed = Math.sqrt(KeplerMotion.MU / axes[firstGap]);
        double along = speed / 2 * Math.abs(raise) / axes[firstGap];
        double turnSigmas = plane(channel -> channel.change(firstGap, lastGap) / channel.sigma(firstGap));
        double raiseSigmas = Math.abs(raise) / size.sigma(firstGap);
        // A metre of height costs a thousandth of what the noise of the inclination would pass for.
        boolean turned = turnSigmas > raiseSigmas || turnSigmas > 3 * SIGNIFICANT;
        double across = turned ? speed * plane(channel -> channel.change(firstGap, lastGap)) : 0;
        return new Anomaly(
                sets.get(firstGap).epoch().shiftedBy(span(firstGap, firstGap).duration() / 2),
                span(firstGap, shownGap),
                across > along ? Anomaly.Kind.OUT_OF_PLANE : Anomaly.Kind.IN_PLANE,
                raise,
                inclination.change(firstGap, lastGap),
                Math.hypot(along, across),
                score);
    }

    TimeSpan span(int firstGap, int lastGap) {
        return new TimeSpan(sets.get(firstGap).epoch(), sets.get(lastGap + 1).epoch());
    }
}
