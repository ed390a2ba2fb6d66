package io.nearpass.api.risk;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.EncounterPlane;
import java.util.List;

/**
 * What the next update may bring, if its miss is drawn from the present covariance. Immutable.
 *
 * @param confidence that the next Pc will be below the threshold
 * @param widestScale the factor on the future sigmas at which the threshold is reached furthest out
 * @param safeScale the factor on them beyond which no miss reaches it
 * @param grid the confidence for other factors on the present and the future sigmas (Vincent 2016, figure 5)
 */
public record Forecast(
        double threshold,
        EncounterPlane present,
        Ellipse future,
        double confidence,
        double widestScale,
        double safeScale,
        List<Cell> grid,
        List<Finding> findings) {
    /** Copies the lists. */
    public Forecast {
        grid = List.copyOf(grid);
        findings = List.copyOf(findings);
    }

    /**
     * A covariance in the encounter plane, with sigmas in m.
     *
     * @param angle from the present major axis to this one, towards the present minor axis, in radians
     */
    public record Ellipse(double minorSigma, double majorSigma, double angle) {
        /** Refuses sigmas that are out of order or of no real size. */
        public Ellipse {
            if (!(minorSigma > 1e-9 && majorSigma >= minorSigma && majorSigma < 1e12 && Double.isFinite(angle))) {
                throw new IllegalArgumentException("the sigmas must be positive, and the minor one the smaller");
            }
        }
    }

    /** One point of the grid. */
    public record Cell(double presentScale, double futureScale, double confidence) {}
}
