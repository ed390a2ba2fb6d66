package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.astro.CovarianceRoot;
import java.util.Optional;
import org.orekit.utils.Constants;

/** Tells a covariance from a placeholder, whichever model gave it. */
final class CovarianceCheck {
    static final String INDEFINITE = "covariance.indefinite";

    /** Originators fill in a variance of (10 Earth radii)² where they have none. */
    private static final double PLACEHOLDER = 0.99 * Math.pow(10 * Constants.WGS84_EARTH_EQUATORIAL_RADIUS, 2);

    private static final double ROUNDING = 1e-6;

    private CovarianceCheck() {}

    /** Returns why a covariance is of no use at all. */
    static Optional<Finding> objection(Covariance covariance) {
        double greatest = Math.max(covariance.get(0, 0), Math.max(covariance.get(1, 1), covariance.get(2, 2)));
        if (greatest >= PLACEHOLDER) {
            return Optional.of(
                    Finding.invalid("covariance.placeholder", "its covariance is the placeholder of 10 Earth radii"));
        }
        return greatest > 0
                ? Optional.empty()
                : Optional.of(Finding.invalid("covariance.zero", "it has no positive position variance"));
    }

    /** Returns whether a finding tells of a covariance that is not positive definite, by more than rounding. */
    static boolean isDefect(Finding finding) {
        return finding.severity() != Finding.Severity.NOTE
                && (finding.key().equals(INDEFINITE) || finding.key().equals("covariance.repaired"));
    }

    /** Returns a warning if no real errors can have this position covariance. */
    static Optional<Finding> doubt(Covariance covariance) {
        double least = CovarianceRoot.of(covariance.positionOnly().toArray())
                .clippedEigenvalue()
                .orElse(0);
        return least < -ROUNDING
                ? Optional.of(Finding.warning(INDEFINITE, "its position covariance has a negative eigenvalue"))
                : Optional.empty();
    }
}
