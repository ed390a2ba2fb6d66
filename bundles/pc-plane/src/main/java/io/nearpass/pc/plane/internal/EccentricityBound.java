package io.nearpass.pc.plane.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import java.util.List;
import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/**
 * How eccentric an orbit may be for an explicit form. By Chen et al. (2017, table 5.9), taking orbits as circles costs
 * up to 25 % at an eccentricity of 0.01, and 100 % at 0.03.
 */
record EccentricityBound(double warning, double invalid) {
    /** Returns the finding for the more eccentric orbit, if it passes a bound. */
    List<Finding> check(Conjunction conjunction) {
        double eccentricity = Math.max(eccentricity(conjunction.primary()), eccentricity(conjunction.secondary()));
        if (conjunction.planeOnly() || eccentricity <= warning) {
            return List.of();
        }
        boolean outside = eccentricity > invalid;
        String message = String.format(
                Locale.ROOT,
                "an orbit's eccentricity is %.4f, above this method's bound of %.2f",
                eccentricity,
                outside ? invalid : warning);
        return List.of(new Finding(
                outside ? Finding.Severity.INVALID : Finding.Severity.WARNING, "explicit.eccentricity", message));
    }

    private static double eccentricity(ObjectState state) {
        Vector3D momentum = state.position().crossProduct(state.velocity());
        return state.velocity()
                .crossProduct(momentum)
                .scalarMultiply(1 / Constants.EGM96_EARTH_MU)
                .distance(state.position().normalize());
    }
}
