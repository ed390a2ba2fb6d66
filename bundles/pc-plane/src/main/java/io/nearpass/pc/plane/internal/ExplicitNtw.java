package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.osgi.service.component.annotations.Component;

/**
 * Pc from NTW components (Chen et al. 2017, eq. 5.74), for orbits of any eccentricity. Needs errors that are
 * independent along each object's NTW axes, and a radius well below the smaller sigma.
 */
@Component(property = "service.ranking:Integer=-37")
@Provider(id = "explicit-ntw", description = "Chen's closed form in NTW components, for any eccentricity")
public final class ExplicitNtw implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return ExplicitForm.estimate(conjunction, options, ExplicitNtw::plane);
    }

    private static EncounterPlane plane(Crossing crossing) {
        return crossing.plane(
                crossing.combined(state -> NtwError.of(state).varianceAlong(crossing.across())),
                crossing.combined(state -> NtwError.of(state).varianceAlong(crossing.along())));
    }
}
