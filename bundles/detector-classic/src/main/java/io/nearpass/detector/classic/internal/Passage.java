package io.nearpass.detector.classic.internal;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;

/**
 * One pass of an object through the line in which its plane meets another's, with its pads.
 *
 * @param entry when it comes within reach of the other plane
 * @param exit when it leaves
 * @param lowest its least radius meanwhile, m
 * @param highest its greatest, m
 */
record Passage(double entry, double exit, double lowest, double highest) {
    /**
     * Returns the pass that is nearest to a time.
     *
     * @param node along the line, towards the crossing
     * @param width the angle on either side of the line, less than a right angle
     */
    static Passage of(OrbitModel orbit, Ellipse ellipse, Vector3D node, double width, double near) {
        double anomaly = ellipse.anomalyOf(node);
        double entry = ellipse.timeAt(anomaly - width);
        double exit = ellipse.timeAt(anomaly + width);
        double shift = ellipse.periodsBetween((entry + exit) / 2, near);
        double inner = ellipse.radiusAt(Math.max(0, Math.abs(anomaly) - width));
        double outer = ellipse.radiusAt(Math.min(Math.PI, Math.abs(anomaly) + width));
        return new Passage(
                entry + shift - orbit.timePad(),
                exit + shift + orbit.timePad(),
                Math.min(inner, outer) - orbit.radialPad(),
                Math.max(inner, outer) + orbit.radialPad());
    }

    /**
     * Returns the angle from the line within which an object can be in reach of the other (Chen et al. 2017, eq. 4.23,
     * at the least radius). It is not a number if the object never leaves the other's plane by that much.
     */
    static double width(OrbitModel orbit, OrbitModel other, double reach, double sineOfTilt) {
        return FastMath.asin((reach + orbit.normalPad() + other.normalPad()) / (orbit.minRadius() * sineOfTilt));
    }

    double middle() {
        return (entry + exit) / 2;
    }

    Passage shiftedBy(double seconds) {
        return new Passage(entry + seconds, exit + seconds, lowest, highest);
    }

    boolean levelWith(Passage other, double reach) {
        return lowest - other.highest <= reach && other.lowest - highest <= reach;
    }

    /** Reports the time that two passes share, if any. */
    void suspectWith(Passage other, Pair pair) {
        pair.suspect(Math.max(entry, other.entry), Math.min(exit, other.exit));
    }
}
