package io.nearpass.api.store;

import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.MaximumPc;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * A close approach that a job found. Immutable.
 *
 * @param rtnMiss the secondary along the primary's RTN axes, m
 * @param relativeSpeed m/s
 */
public record StoredApproach(
        SpaceObject primary,
        SpaceObject secondary,
        AbsoluteDate tca,
        Vector3D rtnMiss,
        double relativeSpeed,
        MaximumPc maximumPc,
        OptionalDouble pc) {}
