package io.nearpass.pc.plane.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.PlaneModel;
import org.osgi.service.component.annotations.Component;

/** The integral of the combined Gaussian over the hard-body disc (Chen et al. 2017, eq. 5.1), without approximation. */
@Component(property = "service.ranking:Integer=-20")
@Provider(id = "disc", description = "Exact integral over the hard-body disc in the encounter plane")
@PcMethod(model = PcMethod.Model.PLANE, cost = 1)
public final class Disc implements PcEstimator {
    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        return PlaneModel.exact(conjunction, options);
    }
}
