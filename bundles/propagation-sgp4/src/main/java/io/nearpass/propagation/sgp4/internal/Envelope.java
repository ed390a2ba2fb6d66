package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.MotionBounds;
import org.hipparchus.util.MathUtils;
import org.orekit.propagation.analytical.tle.TLEConstants;

/**
 * The range of an element set's mean elements over a span, and the limits on its positions that follow.
 *
 * <p>SGP4's position runs along a slowly changing ellipse, at a rate that drag can take far from Kepler's. The limits
 * are those of the ellipse at perigee, at the true rate, with allowances for the gravity terms. Whatever is not smooth,
 * or is small and quick, counts as roughness.
 */
final class Envelope {
    /** The longest span, in s, over which the rates at its ends stand for those within. */
    static final double LONGEST_FOR_BOUNDS = 3600;

    /** From here on the theory counts as failed: its long-period term may open the orbit. */
    static final double MAX_ECCENTRICITY = 0.999;

    /** Twice the Moon's mean motion, rad/s: the quickest of the deep-space terms. */
    static final double LUNAR_RATE = 2 * TLEConstants.ZNL / 60;

    /** Relative swing of the semi-major axis in a 12 or 24 hour resonance. */
    private static final double RESONANCE_SWING = 0.003;

    /** Node and perigee turn at less than this share of the mean motion. */
    private static final double PRECESSION = 0.01;

    /** The short-period terms add about half to the sixth derivative, mostly through their third harmonic. */
    private static final double HARMONICS = 2;

    /** Below this inclination, in rad, SDP4's node can swing round within hours. */
    private static final double NEARLY_EQUATORIAL = 0.02;

    /** The sixth derivative of a straight fall at escape speed, over r (μ/r³)³. No ellipse has more at that radius. */
    private static final double FREE_FALL = 910;

    /** Covers the periodic terms in mean anomaly, in rad, and in radius, as a share. */
    private static final double PHASE_ALLOWANCE = 0.03;

    private static final double FAR_FROM_PERIGEE = 1.5;
    private static final int KEPLER_ROUNDS = 5;
    private static final double LEAST_ECCENTRICITY = 1e-6;
    private static final double RATE_STEP = 10;
    private static final double NOISE = 0.01;
    private static final double DEEP_SPACE_NOISE = 1;

    private final Sgp4Model model;
    private final Sgp4Model.Disturbances disturbances;
    private final double start;
    private final double end;
    private final MeanElements first;
    private final MeanElements last;
    private final double minAxis;
    private final double maxAxis;
    private final double eccentricity;
    private final double oblateness;

    /** Covers the times from start to end, in seconds from the epoch and in either order. */
    Envelope(Sgp4Model model, double start, double end) {
        this.model = model;
        this.start = Math.min(start, end);
        this.end = Math.max(start, end);
        disturbances = model.disturbances();
        first = model.meanElements(this.start);
        last = model.meanElements(this.end);

        double phase = LUNAR_RATE * (end - start);
        double sway = model.deepSpace() ? Math.min(2, phase * phase / 4) : 0;
        minAxis = Math.min(first.semiMajorAxis(), last.semiMajorAxis()) * (1 - sway * RESONANCE_SWING);
        maxAxis = greatestAxis(first, model.semiMajorAxis((start + end) / 2), last) * (1 + sway * RESONANCE_SWING);
        double mean = Math.max(Math.abs(first.eccentricity()), Math.abs(last.eccentricity()));
        mean += disturbances.eccentricityWobble() + sway * disturbances.lunisolar() * mean;
        double parameter = minAxis / Sgp4Model.EARTH_RADIUS * (1 - mean * mean);
        eccentricity = parameter > 0 ? mean + 0.25 * TLEConstants.A3OVK2 / parameter : Double.NaN;
        double osculating = minAxis / Sgp4Model.EARTH_RADIUS * (1 - eccentricity * eccentricity);
        oblateness = TLEConstants.CK2 / (osculating * osculating);
    }

    /** The root of the axis is concave in time, so it lies below the line from its lower end through its middle. */
    private static double greatestAxis(MeanElements first, double middle, MeanElements last) {
        double lower = Math.min(first.semiMajorAxis(), last.semiMajorAxis());
        double peak = 2 * Math.sqrt(middle) - Math.sqrt(lower);
        return Math.max(peak * peak, Math.max(first.semiMajorAxis(), last.semiMajorAxis()));
    }

    /** Returns whether the elements describe an ellipse throughout. If not, no limit is known. */
    private boolean elliptic() {
        return minAxis > 0 && eccentricity < 1 && Double.isFinite(maxAxis + first.longitude() + last.longitude());
    }

    /** Returns a lower limit on the radius, which holds over a span of any length. */
    double minRadius() {
        return elliptic() ? Math.max(0, minAxis * (1 - eccentricity) * (1 - 4 * oblateness)) : 0;
    }

    /** Returns an upper limit on the radius, which holds over a span of any length. */
    double maxRadius() {
        return elliptic() ? maxAxis * (1 + eccentricity) * (1 + 4 * oblateness) : Double.POSITIVE_INFINITY;
    }

    /** Returns all limits, for a span of at most {@link #LONGEST_FOR_BOUNDS}. */
    MotionBounds bounds() {
        if (!elliptic()) {
            throw new NearpassException("sgp4.failed", "SGP4's mean elements describe no ellipse at that time");
        }
        double startRate = longitudeRate(start, first, RATE_STEP);
        double endRate = longitudeRate(end, last, -RATE_STEP);
        double duration = Math.max(end - start, RATE_STEP);
        double e = eccentricity;
        double drift = ((maxAxis - minAxis) / minAxis + Math.abs(last.eccentricity() - first.eccentricity()) / (1 - e))
                        / duration
                + Math.sqrt(Math.abs(endRate - startRate) / duration);
        double kepler = Math.sqrt(TLEConstants.MU / minAxis) / minAxis;
        double rate = Math.max(kepler, Math.max(Math.abs(startRate), Math.abs(endRate))) * (1 + PRECESSION) + 2 * drift;

        // At perigee, the even derivatives of position follow from Lagrange's f series.
        double perigee = maxAxis * (1 - e);
        double u = rate * rate / ((1 - e) * (1 - e) * (1 - e));
        double acceleration = perigee * u * (1 + 20 * oblateness);
        double sixthDerivative = HARMONICS * perigee * u * u * u * (1 + 24 * e + 45 * e * e);
        double lowest = model.deepSpace() ? Math.max(minRadius(), lowestAwayFromPerigee(rate)) : minRadius();
        if (lowest > FAR_FROM_PERIGEE * perigee) {
            double local = u * Math.pow(perigee / lowest, 3);
            sixthDerivative = Math.min(sixthDerivative, HARMONICS * FREE_FALL * lowest * local * local * local);
        }
        return new MotionBounds(
                lowest,
                maxRadius(),
                perigee * Math.sqrt(u * (1 + e)) * (1 + 10 * oblateness),
                acceleration,
                acceleration * (e + 10 * oblateness + 4 * drift / rate),
                sixthDerivative,
                model.deepSpace() ? deepSpaceRoughness() : dragRoughness());
    }

    /** An eccentric orbit spends most hours far above its perigee, where it needs far fewer knots. */
    private double lowestAwayFromPerigee(double rate) {
        double from = MathUtils.normalizeAngle(first.longitude() - first.node() - first.perigee(), Math.PI);
        double nearest = Math.min(from, 2 * Math.PI - from - rate * (end - start)) - PHASE_ALLOWANCE;
        if (nearest <= 0) {
            return 0;
        }
        // Up to a quarter turn, each round of Kepler's equation stays below the eccentric anomaly.
        double e = Math.min(Math.abs(first.eccentricity()), Math.abs(last.eccentricity()));
        double anomaly = Math.min(nearest, Math.PI / 2);
        for (int round = 0; round < KEPLER_ROUNDS; round++) {
            anomaly = Math.min(nearest + e * Math.sin(anomaly), Math.PI / 2);
        }
        return (1 - PHASE_ALLOWANCE) * minAxis * (1 - eccentricity * Math.cos(anomaly));
    }

    private double longitudeRate(double time, MeanElements then, double step) {
        return (model.longitude(time + step) - then.longitude()) / step;
    }

    /** Covers the once-per-orbit drag terms, and the kink where the eccentricity meets its floor. */
    private double dragRoughness() {
        double shift = disturbances.eccentricityWobble() + eccentricity * Math.min(2, disturbances.perigeeWobble());
        if (Math.min(first.eccentricity(), last.eccentricity())
                <= LEAST_ECCENTRICITY + disturbances.eccentricityWobble()) {
            shift += disturbances.eccentricityRate() * (end - start);
        }
        return NOISE + 2 * maxAxis * shift / (1 - eccentricity);
    }

    /** Covers Lyddane's form of the lunisolar terms, whose node swings, and may jump a turn, near the equator. */
    private double deepSpaceRoughness() {
        if (Math.min(first.inclination(), last.inclination()) > NEARLY_EQUATORIAL) {
            return DEEP_SPACE_NOISE;
        }
        double tilt = Math.max(Math.abs(first.inclination()), Math.abs(last.inclination()));
        double swing = Math.abs(last.node() - first.node());
        return DEEP_SPACE_NOISE + maxAxis * (1 + eccentricity) * tilt * (Math.min(2, swing) + tilt * swing);
    }
}
