package io.nearpass.pc.plane.internal;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** An object's position error, taken as independent along its normal, tangential and cross-track axes. */
record NtwError(Axis normal, Axis tangential, Axis crossTrack) {
    /** An inertial unit vector and the variance along it, in m². */
    record Axis(Vector3D direction, double variance) {
        double squaredCosine(Vector3D other) {
            double cosine = direction.dotProduct(other);
            return cosine * cosine;
        }
    }

    static NtwError of(ObjectState state) {
        Covariance covariance = state.inertialCovariance().orElseThrow();
        Function<Vector3D, Axis> axis = direction -> new Axis(direction, covariance.varianceAlong(direction));
        Vector3D tangent = state.velocity().normalize();
        Vector3D pole = state.axes().normal();
        return new NtwError(axis.apply(tangent.crossProduct(pole)), axis.apply(tangent), axis.apply(pole));
    }

    /** Returns the variance along an inertial unit vector. */
    double varianceAlong(Vector3D direction) {
        return Stream.of(normal, tangential, crossTrack)
                .mapToDouble(axis -> axis.variance() * axis.squaredCosine(direction))
                .sum();
    }
}
