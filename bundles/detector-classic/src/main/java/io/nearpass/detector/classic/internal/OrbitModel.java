package io.nearpass.detector.classic.internal;

import io.nearpass.api.orbit.SecularElements;
import io.nearpass.astro.screening.Arc;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.Constants;

/**
 * An arc as an ellipse that may drift, with pads for all that this leaves out.
 *
 * <p>The pads are measured against the trajectory, so they suit any theory. The largest periodic terms, those of J2,
 * run twice per orbit; six samples per cycle see at least cos 30° of their peak, and half as much again is added.
 *
 * @param ellipses the ellipse that holds at each time
 * @param normalPad greatest distance from the plane, m
 * @param radialPad greatest distance above or below the ellipse, m
 * @param timePad most by which the object is early or late at an anomaly, s
 */
record OrbitModel(
        DoubleFunction<Ellipse> ellipses,
        Ellipse middle,
        double minRadius,
        double normalPad,
        double radialPad,
        double timePad) {
    private static final int INTERVALS = 8;
    private static final double SAFETY = 1.5;

    /** Models an arc by the one ellipse that holds at its middle. */
    static OrbitModel fixed(Arc arc, double from, double to) {
        Ellipse middle = drift(arc, from, to).apply((from + to) / 2);
        return padded(time -> middle, arc, from, to);
    }

    /** Models an arc by elements that change at their secular rates (Chen et al. 2017, eq. 4.36). */
    static OrbitModel drifting(Arc arc, double from, double to) {
        return padded(drift(arc, from, to), arc, from, to);
    }

    Ellipse at(double time) {
        return ellipses.apply(time);
    }

    private static DoubleFunction<Ellipse> drift(Arc arc, double from, double to) {
        Optional<SecularElements> first = arc.trajectory().secularElements(arc.dateAt(from));
        Optional<SecularElements> last = arc.trajectory().secularElements(arc.dateAt(to));
        if (first.isPresent() && last.isPresent() && to > from) {
            return between(first.get(), last.get(), from, to - from);
        }
        double middle = (from + to) / 2;
        Ellipse osculating = Ellipse.osculating(Samples.state(arc, middle), middle);
        return time -> osculating;
    }

    private static DoubleFunction<Ellipse> between(
            SecularElements first, SecularElements last, double start, double duration) {
        double kepler = Math.sqrt(Constants.EGM96_EARTH_MU / Math.pow(first.semiMajorAxis(), 3));
        double node = MathUtils.normalizeAngle(last.ascendingNode() - first.ascendingNode(), 0);
        double perigee = MathUtils.normalizeAngle(last.argumentOfPerigee() - first.argumentOfPerigee(), 0);
        double anomaly = MathUtils.normalizeAngle(last.meanAnomaly() - first.meanAnomaly(), kepler * duration);
        // An ellipse that stands still must make up in speed for the turning of its perigee and node.
        double rate = (anomaly + perigee + node * Math.cos(first.inclination())) / duration;
        return time -> {
            double share = (time - start) / duration;
            SecularElements now = new SecularElements(
                    first.semiMajorAxis() + share * (last.semiMajorAxis() - first.semiMajorAxis()),
                    first.eccentricity() + share * (last.eccentricity() - first.eccentricity()),
                    first.inclination() + share * (last.inclination() - first.inclination()),
                    first.ascendingNode() + share * node,
                    first.argumentOfPerigee() + share * perigee,
                    first.meanAnomaly() + share * anomaly);
            return Ellipse.of(now, time, rate);
        };
    }

    private static OrbitModel padded(DoubleFunction<Ellipse> ellipses, Arc arc, double from, double to) {
        double[] positions = arc.sample(from, to, INTERVALS);
        double normal = 0;
        double radial = 0;
        double late = 0;
        for (int i = 0; i <= INTERVALS; i++) {
            double time = from + (to - from) * i / INTERVALS;
            Ellipse ellipse = ellipses.apply(time);
            Vector3D position = Samples.at(positions, i);
            double anomaly = ellipse.anomalyOf(position);
            double due = ellipse.timeAt(anomaly);
            normal = Math.max(normal, Math.abs(position.dotProduct(ellipse.normal())));
            radial = Math.max(radial, Math.abs(position.getNorm() - ellipse.radiusAt(anomaly)));
            late = Math.max(late, Math.abs(time - due - ellipse.periodsBetween(due, time)));
        }
        return new OrbitModel(
                ellipses,
                ellipses.apply((from + to) / 2),
                arc.bounds().minRadius(),
                SAFETY * normal,
                SAFETY * radial,
                SAFETY * late);
    }

    /** Returns whether the arc follows an ellipse well enough for its crossings to be counted. */
    boolean elliptic() {
        return timePad < middle.period() / 16;
    }
}
