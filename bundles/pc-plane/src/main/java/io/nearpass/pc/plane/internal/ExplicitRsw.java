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
 * Pc from the radial and horizontal miss (Chen et al. 2017, eq. 5.26). Needs near-circular orbits, errors that are
 * independent along each object's RSW axes, and a radius well below the smaller sigma.
 */
@Component(property = "service.ranking:Integer=-39")
@Provider(id = "explicit-rsw", description = "Chen's closed form in RSW components, for near-circular orbits")
public final class ExplicitRsw implements PcEstimator {
    private static final EccentricityBound BOUND = new EccentricityBound(0.01, 0.03);

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return ExplicitForm.estimate(conjunction, options, ExplicitRsw::plane).withFindings(BOUND.check(conjunction));
    }

    private static EncounterPlane plane(Crossing crossing) {
        Vector3D miss = crossing.primary().axes().toLocal(crossing.miss());
        double cosine = crossing.primary()
                .axes()
                .normal()
                .dotProduct(crossing.secondary().axes().normal());
        // Equation 5.23, with the squared cosine and sine of half the angle between the orbital planes.
        double horizontal = variance(crossing, 1) * (1 + cosine) / 2 + variance(crossing, 2) * (1 - cosine) / 2;
        return EncounterPlane.ofCovariance(
                miss.getX(),
                Math.hypot(miss.getY(), miss.getZ()),
                variance(crossing, 0),
                0,
                horizontal,
                crossing.radius());
    }

    private static double variance(Crossing crossing, int axis) {
        return crossing.combined(state -> state.rtnCovariance().orElseThrow().get(axis, axis));
    }
}
