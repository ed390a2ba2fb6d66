package io.nearpass.propagation.sgp4.internal;

import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLE;

/** Orekit's SGP4, opened up. Symbols are those of Hoots and Roehrich (1980), section 6. */
final class NearEarthTheory extends SGP4 implements Theory {
    /** Below this perigee height, in km, SGP4 drops its higher drag terms. */
    private static final double FULL_DRAG_PERIGEE = 220;

    NearEarthTheory(TLE tle, Frame teme) {
        super(tle, FrameAlignedProvider.of(teme), DEFAULT_MASS, teme);
    }

    @Override
    public MeanElements meanElements(double minutes) {
        sxpPropagate(minutes);
        return new MeanElements(Math.copySign(a * Sgp4Model.EARTH_RADIUS, shrinkage(minutes)), e, i, xnode, xl);
    }

    /** Returns the factor whose square scales the semi-major axis. It is concave in time, so least at a span's end. */
    private double shrinkage(double minutes) {
        double x = c1 * minutes;
        if (perige < FULL_DRAG_PERIGEE) {
            return 1 - x;
        }
        double d2 = 4 * a0dp * tsi;
        double d3 = d2 * tsi * (17 * a0dp + s4) / 3;
        double d4 = d2 * a0dp * tsi * tsi * (221 * a0dp + 31 * s4) / 6;
        return 1 - x * (1 + x * (d2 + x * (d3 + x * d4)));
    }

    /** Returns how far the once-per-orbit drag terms can move the eccentricity vector. */
    double dragWobble() {
        if (perige < FULL_DRAG_PERIGEE) {
            return 0;
        }
        double c5 = 2 * coef1 * a0dp * beta02 * (1 + 2.75 * (etasq + eeta) + eeta * etasq);
        return Math.abs(tle.getBStar()) * 2 * c5;
    }

    /** Returns how far the once-per-orbit drag terms can turn the perigee, in radians. */
    double perigeeWobble() {
        if (perige < FULL_DRAG_PERIGEE || tle.getE() < 1e-4) {
            return 0;
        }
        return Math.abs(2.0 / 3 * coef * tle.getBStar() / tle.getE()) * (6 + 2 * etasq);
    }

    /** Returns the size of the steady change that drag makes in the eccentricity, per second. */
    double eccentricityRate() {
        return Math.abs(tle.getBStar() * c4) / 60;
    }
}
