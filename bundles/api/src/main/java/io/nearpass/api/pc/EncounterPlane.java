package io.nearpass.api.pc;

/**
 * A conjunction seen along the relative velocity: a Gaussian and a disc, in the principal axes of the combined
 * covariance. All lengths are in m. Immutable.
 *
 * @param minorMiss miss along the minor axis
 * @param majorMiss miss along the major axis
 * @param radius combined hard-body radius
 * @param clipped whether a variance was too small or negative, and was raised to (1e-4 × radius)²
 */
public record EncounterPlane(
        double minorMiss, double majorMiss, double minorSigma, double majorSigma, double radius, boolean clipped) {
    /** The least sigma, as a share of the radius (NASA CARA's rule). */
    private static final double SIGMA_FLOOR = 1e-4;

    /** Refuses sizes that are not positive, and axes in the wrong order. */
    public EncounterPlane {
        if (!Double.isFinite(minorMiss + majorMiss + majorSigma + radius)) {
            throw new IllegalArgumentException("miss, sigmas and radius must be finite numbers");
        }
        if (!(minorSigma > 0 && majorSigma >= minorSigma && radius > 0)) {
            throw new IllegalArgumentException("sigmas and radius must be positive, and the minor sigma the smaller");
        }
    }

    /** Returns the plane with independent errors along two axes, which may come in either order. */
    public static EncounterPlane of(double missX, double missY, double sigmaX, double sigmaY, double radius) {
        return sigmaX <= sigmaY
                ? new EncounterPlane(missX, missY, sigmaX, sigmaY, radius, false)
                : new EncounterPlane(missY, missX, sigmaY, sigmaX, radius, false);
    }

    /** Returns the plane for a miss (x, y) and a covariance [[xx, xy], [xy, yy]] in any two perpendicular axes. */
    public static EncounterPlane ofCovariance(double x, double y, double xx, double xy, double yy, double radius) {
        double halfGap = (xx - yy) / 2;
        double spread = Math.sqrt(halfGap * halfGap + xy * xy);
        double major = (xx + yy) / 2 + spread;
        // From the determinant, because the mean less the spread cancels in a thin ellipse.
        double minor = major > 0 ? Math.min(major, Math.fma(xx, yy, -xy * xy) / major) : major;
        double alongX = halfGap >= 0 ? halfGap + spread : xy;
        double alongY = halfGap >= 0 ? xy : spread - halfGap;
        double norm = Math.sqrt(alongX * alongX + alongY * alongY);
        double cos = norm > 0 ? alongX / norm : 1;
        double sin = norm > 0 ? alongY / norm : 0;
        double floor = SIGMA_FLOOR * radius * SIGMA_FLOOR * radius;
        return new EncounterPlane(
                cos * y - sin * x,
                cos * x + sin * y,
                Math.sqrt(Math.max(minor, floor)),
                Math.sqrt(Math.max(major, floor)),
                radius,
                minor < floor);
    }

    /** Returns the distance between the Gaussian's mean and the disc's centre. */
    public double missDistance() {
        return Math.hypot(minorMiss, majorMiss);
    }

    /** Returns the squared miss in units of sigma. */
    public double squaredMahalanobis() {
        double minor = minorMiss / minorSigma;
        double major = majorMiss / majorSigma;
        return minor * minor + major * major;
    }

    /** Returns this plane with both sigmas multiplied by a factor. */
    public EncounterPlane scaled(double factor) {
        return new EncounterPlane(minorMiss, majorMiss, factor * minorSigma, factor * majorSigma, radius, clipped);
    }
}
