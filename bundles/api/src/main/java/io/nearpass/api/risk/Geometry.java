package io.nearpass.api.risk;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How two orbits meet. Lengths are in m and angles in radians. Immutable.
 *
 * @param rtnMiss the secondary along the primary's RTN axes
 * @param ntwMiss the same across the primary's velocity, along it, and out of its plane
 * @param altitudeDifference the secondary's less the primary's, where each crosses the other's plane; absent for
 *     planes that are nearly the same
 * @param timeDifference how many seconds later the secondary crosses
 */
public record Geometry(
        Vector3D rtnMiss,
        Vector3D ntwMiss,
        double velocityAngle,
        double planeAngle,
        OptionalDouble altitudeDifference,
        OptionalDouble timeDifference) {}
