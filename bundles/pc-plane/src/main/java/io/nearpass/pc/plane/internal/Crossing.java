package io.nearpass.pc.plane.internal;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Two straight paths in the encounter axes of Chen et al. (2017, section 5.3.1).
 *
 * @param miss the relative position at the closest approach, in m
 * @param across the x axis: the common perpendicular of the velocities
 * @param along the y axis: in the plane of the velocities, perpendicular to their difference
 */
record Crossing(
        ObjectState primary, ObjectState secondary, Vector3D miss, Vector3D across, Vector3D along, double radius) {
    /** Below this sine of their angle, rounding decides the common perpendicular of two velocities. */
    private static final double PARALLEL = 1e-9;

    /** Needs a relative velocity. */
    static Crossing of(Conjunction conjunction) {
        ObjectState primary = conjunction.primary();
        Vector3D heading = primary.velocity().normalize();
        Vector3D passage = conjunction.relativeVelocity().normalize();
        Vector3D common = heading.crossProduct(passage);
        Vector3D across = common.getNorm() > PARALLEL
                ? common.normalize()
                : heading.crossProduct(primary.axes().normal());
        Vector3D position = conjunction.relativePosition();
        return new Crossing(
                primary,
                conjunction.secondary(),
                position.subtract(position.dotProduct(passage), passage),
                across,
                passage.crossProduct(across),
                conjunction.hardBodyRadius());
    }

    /** Returns the sum of a variance over both objects. */
    double combined(ToDoubleFunction<ObjectState> variance) {
        return variance.applyAsDouble(primary) + variance.applyAsDouble(secondary);
    }

    /** Returns the plane in these axes, with the given variances along them. */
    EncounterPlane plane(double acrossVariance, double alongVariance) {
        return EncounterPlane.ofCovariance(
                miss.dotProduct(across), miss.dotProduct(along), acrossVariance, 0, alongVariance, radius);
    }
}
