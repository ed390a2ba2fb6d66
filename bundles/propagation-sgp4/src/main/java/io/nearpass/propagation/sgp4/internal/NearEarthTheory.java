package io.nearpass.propagation.sgp4.internal;

import static org.orekit.propagation.analytical.tle.TLEConstants.CK2;
import static org.orekit.propagation.analytical.tle.TLEConstants.CK4;

import io.nearpass.api.orbit.ElementSet;
import org.orekit.utils.PVCoordinates;

/** SGP4's mean elements for one element set, in Earth radii and minutes (Hoots and Roehrich 1980, section 6). */
final class NearEarthTheory implements Theory {
    private static final double LEAST_ECCENTRICITY = 1e-6;

    /** A longer run of times is done in batches of this size, which stay in the first-level cache. */
    private static final int BATCH = 128;

    final Drag drag;
    final double cosInclination;
    final double sinInclination;

    private final ElementSet set;
    private final Brouwer brouwer;
    private final Trigonometry trigonometry;
    private final double anomalyRate;
    private final double perigeeRate;
    private final double nodeRate;
    private final double nodeBend;

    NearEarthTheory(ElementSet set, Brouwer brouwer, Trigonometry trigonometry) {
        this.set = set;
        this.brouwer = brouwer;
        this.trigonometry = trigonometry;
        drag = new Drag(set, brouwer);
        cosInclination = Math.cos(set.inclination());
        sinInclination = Math.sin(set.inclination());
        double theta2 = cosInclination * cosInclination;
        double beta2 = 1 - set.eccentricity() * set.eccentricity();
        double p2 = brouwer.axis() * brouwer.axis() * beta2 * beta2;
        // The rates of first order in J₂, of second order in J₂, and of first order in J₄.
        double first = 1.5 * CK2 / p2 * brouwer.meanMotion();
        double second = first * CK2 / p2 / 8;
        double fourth = 1.25 * CK4 / (p2 * p2) * brouwer.meanMotion();
        anomalyRate = brouwer.meanMotion()
                + Math.sqrt(beta2) * (first * (3 * theta2 - 1) + second * (13 + theta2 * (137 * theta2 - 78)));
        perigeeRate = first * (5 * theta2 - 1)
                + second * (7 + theta2 * (395 * theta2 - 114))
                + fourth * (3 + theta2 * (49 * theta2 - 36));
        nodeRate = cosInclination * (-2 * first + 8 * second * (4 - 19 * theta2) + 2 * fourth * (3 - 7 * theta2));
        nodeBend = -7 * beta2 * first * cosInclination * drag.c1;
    }

    /** Returns the mean anomaly before drag. */
    double anomaly(double t) {
        return set.meanAnomaly() + anomalyRate * t;
    }

    /** Returns the argument of perigee before drag. */
    double perigee(double t) {
        return set.argumentOfPerigee() + perigeeRate * t;
    }

    double node(double t) {
        return set.ascendingNode() + t * (nodeRate + nodeBend * t);
    }

    /** Returns the mean anomaly plus the argument of perigee. */
    double latitude(double t) {
        return anomaly(t) + perigee(t) + brouwer.meanMotion() * drag.lead(t);
    }

    double axis(double t) {
        double shrinkage = drag.shrinkage(t);
        return brouwer.axis() * shrinkage * shrinkage;
    }

    double eccentricity(double t, double sineOfAnomaly) {
        double eccentricity = set.eccentricity() - drag.rounding(t, sineOfAnomaly);
        return eccentricity < LEAST_ECCENTRICITY ? LEAST_ECCENTRICITY : eccentricity;
    }

    @Override
    public MeanElements meanElements(double t) {
        double turn = drag.turn(t, Math.cos(anomaly(t)));
        return new MeanElements(
                semiMajorAxis(t),
                eccentricity(t, Math.sin(anomaly(t) + turn)),
                set.inclination(),
                node(t),
                perigee(t) - turn,
                longitude(t));
    }

    @Override
    public double longitude(double t) {
        return latitude(t) + node(t);
    }

    @Override
    public double semiMajorAxis(double t) {
        return Math.copySign(axis(t) * Sgp4Model.EARTH_RADIUS, drag.shrinkage(t));
    }

    @Override
    public PVCoordinates state(double minutes) {
        return new Batch(this, Trigonometry.SCALAR, minutes, 0, 1).state(0);
    }

    @Override
    public void positions(double first, double step, int count, double[] into, int offset) {
        for (int done = 0; done < count; done += BATCH) {
            new Batch(this, trigonometry, first + done * step, step, Math.min(BATCH, count - done))
                    .positions(into, offset + 3 * done);
        }
    }
}
