package io.nearpass.covariance.correlation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CorrelationEstimate;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.astro.StateVectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.orekit.utils.PVCoordinates;

/** The cross-covariance of one density error that moves both objects (Casali et al. 2018, eq. 11): σp σs Gp Gsᵀ. */
final class SharedDensity {
    /** A term that is shrunk stops this far short of making the joint matrix singular. */
    private static final double MARGIN = 0.99;

    private SharedDensity() {}

    /** Returns the term, shrunk and with a warning if the two covariances have no room for all of it. */
    static CorrelationEstimate of(
            Conjunction conjunction, DensitySensitivity primary, DensitySensitivity secondary, List<Finding> given) {
        RealVector first = effect(primary);
        RealVector second = effect(secondary);
        // The correlation of rank one: above 1 the joint matrix of the positions is indefinite.
        double correlation = length(first, conjunction.primary()) * length(second, conjunction.secondary());
        double share = correlation <= 1 ? 1 : MARGIN / correlation;
        List<Finding> findings = new ArrayList<>(given);
        if (share < 1) {
            findings.add(Finding.warning(
                    "correlation.shrunk",
                    String.format(
                            Locale.ROOT,
                            "the shared density error is more than the covariances have room for, so its term is"
                                    + " shrunk to %.3g %% to keep the joint matrix positive semi-definite",
                            100 * share)));
        }
        return CorrelationEstimate.of(
                CrossCovariance.inRtn(
                        first.mapMultiply(share).outerProduct(second).getData()),
                findings);
    }

    private static RealVector effect(DensitySensitivity sensitivity) {
        return new ArrayRealVector(
                        StateVectors.toArray(new PVCoordinates(sensitivity.position(), sensitivity.velocity())))
                .mapMultiply(sensitivity.sigma());
    }

    /** Returns the Mahalanobis length of an effect on position. */
    private static double length(RealVector effect, ObjectState state) {
        RealVector position = effect.getSubVector(0, 3);
        return Math.sqrt(Math.abs(position.dotProduct(Positions.inverse(state).operate(position))));
    }
}
