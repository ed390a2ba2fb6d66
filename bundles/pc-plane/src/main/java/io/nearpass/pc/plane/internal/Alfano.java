package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Alfano2005;
import org.osgi.service.component.annotations.Component;

/** Orekit's form of Alfano's (2005) Simpson sum of error functions, whose differences cancel far into the tail. */
@Component(property = "service.ranking:Integer=-34")
@Provider(id = "alfano", description = "Alfano's sum of error functions, by Orekit")
public final class Alfano implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return Approximation.of(new Alfano2005(), conjunction, options);
    }
}
