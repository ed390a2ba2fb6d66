package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/**
 * Pc from the distance between the two paths and the difference in their times of crossing (Chen et al. 2017, eq. 5.63,
 * which is eq. 5.27 for circular orbits). Takes each object's N axis to be the common perpendicular of the paths, which
 * a flight-path angle spoils, and needs a radius well below the smaller sigma.
 */
@Component(property = "service.ranking:Integer=-38")
@Provider(id = "explicit-geometry", description = "Chen's closed form in crossing height and time difference")
public final class ExplicitGeometry implements PcEstimator {
    private static final EccentricityBound BOUND = new EccentricityBound(0.01, Double.POSITIVE_INFINITY);

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return ExplicitForm.estimate(conjunction, options, ExplicitGeometry::plane)
                .withFindings(BOUND.check(conjunction));
    }

    private static EncounterPlane plane(Crossing crossing) {
        return crossing.plane(
                crossing.combined(state -> NtwError.of(state).normal().variance()),
                crossing.combined(state -> inVelocityPlane(NtwError.of(state), crossing.along())));
    }

    /** One object's part of equation 5.60. */
    private static double inVelocityPlane(NtwError error, Vector3D along) {
        double share = error.tangential().squaredCosine(along);
        return error.tangential().variance() * share + error.crossTrack().variance() * (1 - share);
    }
}
