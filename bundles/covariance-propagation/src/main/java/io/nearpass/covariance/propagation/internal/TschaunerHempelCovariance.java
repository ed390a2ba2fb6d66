package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import java.util.function.Consumer;
import org.hipparchus.linear.RealMatrix;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.orekit.orbits.KeplerianOrbit;
import org.osgi.service.component.annotations.Component;

/** Linear relative motion about a two-body ellipse, in closed form (Chen et al. 2017, 2.4.1). */
@Component(service = CovarianceModel.class, property = "service.ranking:Integer=-30")
@Provider(id = "tschauner-hempel", description = "From epoch in closed form, about a two-body ellipse")
public final class TschaunerHempelCovariance extends PropagatedCovariance {
    @Override
    RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings) {
        KeplerianOrbit orbit = RelativeMotion.orbit(errors.start());
        double e = orbit.getE();
        double n = orbit.getKeplerianMeanMotion();
        double seconds = errors.end().durationFrom(orbit);
        double anomaly = KeplerianAnomalyUtility.ellipticMeanToTrue(e, orbit.getMeanAnomaly() + n * seconds);
        RealMatrix transition = new RelativeMotion(e, n / Math.pow(1 - e * e, 1.5))
                .transition(orbit.getTrueAnomaly(), anomaly, seconds);
        return RelativeMotion.carry(transition, errors, findings);
    }
}
