package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.astro.StateVectors;
import java.util.Locale;
import java.util.function.Consumer;
import org.hipparchus.linear.RealMatrix;
import org.orekit.orbits.KeplerianOrbit;
import org.osgi.service.component.annotations.Component;

/**
 * Linear relative motion about a circle, in closed form (Chen et al. 2017, 2.4.1). Its in-track axis is laid along the
 * velocity, since at an eccentricity of 0.01 the in-track error already shows as much in radius as the radial one.
 */
@Component(service = CovarianceModel.class, property = "service.ranking:Integer=-30")
@Provider(id = "clohessy-wiltshire", description = "From epoch in closed form, for near-circular orbits")
public final class ClohessyWiltshireCovariance extends PropagatedCovariance {
    /** The error of a sigma is up to about three times the eccentricity. */
    private static final double GREATEST_ECCENTRICITY = 0.03;

    @Override
    RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings) {
        KeplerianOrbit orbit = RelativeMotion.orbit(errors.start());
        if (orbit.getE() > GREATEST_ECCENTRICITY) {
            findings.accept(Finding.invalid(
                    "covariance.eccentric",
                    String.format(
                            Locale.ROOT,
                            "object %s has an eccentricity of %.3f, and the Clohessy-Wiltshire equations hold to %s",
                            errors.start().object(),
                            orbit.getE(),
                            GREATEST_ECCENTRICITY)));
        }
        double n = orbit.getKeplerianMeanMotion();
        double seconds = errors.end().durationFrom(orbit);
        RealMatrix transition = alongVelocity(query.state())
                .transposeMultiply(new RelativeMotion(0, n).transition(0, n * seconds, seconds))
                .multiply(alongVelocity(errors.start()));
        return RelativeMotion.carry(transition, errors, findings);
    }

    private static RealMatrix alongVelocity(ObjectState state) {
        return StateVectors.toLocal(StateVectors.alongVelocity(state.position(), state.velocity()));
    }
}
