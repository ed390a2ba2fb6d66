package io.nearpass.propagation.sgp4.internal;

import static org.orekit.propagation.analytical.tle.TLEConstants.A3OVK2;
import static org.orekit.propagation.analytical.tle.TLEConstants.CK2;
import static org.orekit.propagation.analytical.tle.TLEConstants.EARTH_RADIUS;

import io.nearpass.api.orbit.ElementSet;

/**
 * SGP4's atmospheric drag for one element set, in Earth radii and minutes. Symbols are those of Hoots and Roehrich
 * (1980), section 6.
 */
final class Drag {
    /** Below this perigee height, in km, the theory drops its higher terms. */
    private static final double FULL_DRAG_PERIGEE = 220;

    /** Below this eccentricity it drops the terms that divide by it (Vallado et al. 2006). */
    private static final double NEARLY_CIRCULAR = 1e-4;

    /** C₁, which also turns the node. */
    final double c1;

    private final double eta;
    private final double d2;
    private final double d3;
    private final double d4;
    private final double l3;
    private final double l4;
    private final double l5;
    private final double steadyShrink;
    private final double periodicShrink;
    private final double steadyTurn;
    private final double periodicTurn;
    private final double cubeAtEpoch;
    private final double sineAtEpoch;

    Drag(ElementSet set, Brouwer brouwer) {
        double a = brouwer.axis();
        double n = brouwer.meanMotion();
        double e = set.eccentricity();
        double bStar = set.bStar();
        double perigee = (a * (1 - e) - 1) * EARTH_RADIUS;
        double densityHeight = Math.max(20, Math.min(78, perigee - 78));
        double s = 1 + densityHeight / EARTH_RADIUS;
        double xi = 1 / (a - s);
        eta = a * e * xi;
        double eta2 = eta * eta;
        double psi2 = Math.abs(1 - eta2);
        double density = square(square((120 - densityHeight) / EARTH_RADIUS * xi));
        double common = density / (psi2 * psi2 * psi2 * Math.sqrt(psi2));
        double theta2 = square(Math.cos(set.inclination()));
        double flattening = CK2 * xi / psi2;
        c1 = bStar
                * common
                * n
                * (a * (1 + 1.5 * eta2 + e * eta * (4 + eta2))
                        + 0.75 * flattening * (3 * theta2 - 1) * (8 + 3 * eta2 * (8 + eta2)));
        double shape = 3 * (1 - 3 * theta2) * (1 + 1.5 * eta2 - e * eta * (2 + 0.5 * eta2))
                + 0.75 * (1 - theta2) * (2 * eta2 - e * eta * (1 + eta2)) * Math.cos(2 * set.argumentOfPerigee());
        double scale = 2 * bStar * common * a * (1 - e * e);
        steadyShrink = scale * n * (2 * eta + 0.5 * e + eta2 * (2 * e + 0.5 * eta) - 2 * flattening / a * shape);

        double full = perigee < FULL_DRAG_PERIGEE ? 0 : 1;
        d2 = full * 4 * a * xi * c1 * c1;
        d3 = d2 * xi * c1 * (17 * a + s) / 3;
        d4 = d2 * a * xi * xi * c1 * c1 * (221 * a + 31 * s) / 6;
        l3 = full * (d2 + 2 * c1 * c1);
        l4 = full * (3 * d3 + c1 * (12 * d2 + 10 * c1 * c1)) / 4;
        l5 = full * (3 * d4 + 12 * c1 * d3 + 6 * d2 * d2 + 15 * c1 * c1 * (2 * d2 + c1 * c1)) / 5;
        periodicShrink = full * scale * (1 + 2.75 * eta * (eta + e) + e * eta * eta2);
        double perEccentricity = e < NEARLY_CIRCULAR ? 0 : full * bStar * density / e;
        steadyTurn =
                perEccentricity * xi * A3OVK2 * n * Math.sin(set.inclination()) * Math.cos(set.argumentOfPerigee());
        periodicTurn = perEccentricity == 0 ? 0 : -2.0 / 3 * perEccentricity / eta;
        cubeAtEpoch = cube(1 + eta * Math.cos(set.meanAnomaly()));
        sineAtEpoch = Math.sin(set.meanAnomaly());
    }

    /** Returns the factor whose square scales the semi-major axis. It is concave in time, so least at a span's end. */
    double shrinkage(double t) {
        return 1 - t * (c1 + t * (d2 + t * (d3 + t * d4)));
    }

    /** Returns how far drag has put the object ahead, as minutes of its mean motion. */
    double lead(double t) {
        return t * t * (1.5 * c1 + t * (l3 + t * (l4 + t * l5)));
    }

    /** Returns the angle that drag moves from the argument of perigee to the mean anomaly. */
    double turn(double t, double cosineOfAnomaly) {
        return steadyTurn * t + periodicTurn * (cube(1 + eta * cosineOfAnomaly) - cubeAtEpoch);
    }

    /** Returns how much eccentricity drag has taken away. */
    double rounding(double t, double sineOfAnomaly) {
        return steadyShrink * t + periodicShrink * (sineOfAnomaly - sineAtEpoch);
    }

    Sgp4Model.Disturbances disturbances() {
        return new Sgp4Model.Disturbances(
                2 * Math.abs(periodicShrink),
                Math.abs(periodicTurn * eta) * (6 + 2 * eta * eta),
                Math.abs(steadyShrink) / 60,
                0);
    }

    private static double square(double x) {
        return x * x;
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
