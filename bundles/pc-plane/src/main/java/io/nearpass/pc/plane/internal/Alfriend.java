package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Alfriend1999;
import org.osgi.service.component.annotations.Component;

/** Orekit's form of Alfriend et al. (1999): the density at the centre times the area. Needs a very small disc. */
@Component(property = "service.ranking:Integer=-36")
@Provider(id = "alfriend", description = "Alfriend's constant density over the disc, by Orekit")
public final class Alfriend implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return Approximation.of(new Alfriend1999(), conjunction, options);
    }
}
