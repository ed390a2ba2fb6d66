package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Laas2015;
import org.osgi.service.component.annotations.Component;

/** Orekit's form of the power series of Serra et al. (2016). Fails where the disc is many sigmas wide. */
@Component(property = "service.ranking:Integer=-35")
@Provider(id = "laas", description = "The LAAS power series, by Orekit")
public final class Laas implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return Approximation.of(new Laas2015(), conjunction, options);
    }
}
