package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Patera2005;
import org.osgi.service.component.annotations.Component;

/** Orekit's form of Patera's (2005) integral along the disc's rim. Fails where the rim is many sigmas long. */
@Component(property = "service.ranking:Integer=-33")
@Provider(id = "patera", description = "Patera's contour integral, by Orekit")
public final class Patera implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        // The integrator keeps state, so each call needs its own.
        return Approximation.of(new Patera2005(), conjunction, options);
    }
}
