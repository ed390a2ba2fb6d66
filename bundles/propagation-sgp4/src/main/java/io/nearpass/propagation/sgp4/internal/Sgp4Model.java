package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.ElementSet;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/** SGP4 or SDP4 for one element set, safe across threads. Times are seconds from the set's epoch. */
final class Sgp4Model {
    /** The theory's own Earth radius (WGS 72), m. */
    static final double EARTH_RADIUS = TLEConstants.EARTH_RADIUS * 1000;

    /** Orekit's element sets need a catalogue number but cannot hold every one. */
    private static final int DUMMY_NUMBER = 1;

    private static final double DEEP_SPACE_PERIOD_MINUTES = 225;

    private final ElementSet elements;
    private final Theory theory;
    private final Disturbances disturbances;

    /**
     * Sizes of the terms that make mean elements stray from a straight line in time.
     *
     * @param eccentricityWobble once-per-orbit change in eccentricity from drag
     * @param perigeeWobble once-per-orbit turn of the perigee from drag, rad
     * @param eccentricityRate steady change from drag, per second, where SGP4 may cut it off at its least eccentricity
     * @param lunisolar amplitude of the Sun's and Moon's periodic terms in eccentricity and inclination
     */
    record Disturbances(double eccentricityWobble, double perigeeWobble, double eccentricityRate, double lunisolar) {}

    Sgp4Model(ElementSet elements, Frame teme, TimeScale utc) {
        this.elements = elements;
        TLE tle = toTle(elements, utc);
        try {
            if (periodMinutes(elements) >= DEEP_SPACE_PERIOD_MINUTES) {
                theory = new DeepSpaceTheory(tle, teme);
                double lunisolar = 15 * (TLEConstants.C1SS + TLEConstants.C1L) / (60 * elements.meanMotion());
                disturbances = new Disturbances(0, 0, 0, lunisolar);
            } else {
                NearEarthTheory near = new NearEarthTheory(tle, teme);
                theory = near;
                disturbances = new Disturbances(near.dragWobble(), near.perigeeWobble(), near.eccentricityRate(), 0);
            }
        } catch (OrekitException | IllegalArgumentException | MathRuntimeException e) {
            throw failure(e);
        }
    }

    private static TLE toTle(ElementSet set, TimeScale utc) {
        return new TLE(
                DUMMY_NUMBER,
                'U',
                2000,
                1,
                "A",
                TLE.DEFAULT,
                1,
                set.epoch(),
                set.meanMotion(),
                0,
                0,
                set.eccentricity(),
                set.inclination(),
                set.argumentOfPerigee(),
                set.ascendingNode(),
                set.meanAnomaly(),
                0,
                set.bStar(),
                utc);
    }

    /** Returns the period from Brouwer's mean motion, by which the theory is chosen. */
    private static double periodMinutes(ElementSet set) {
        double kozai = 60 * set.meanMotion();
        double cosine = Math.cos(set.inclination());
        double oblateness = 1.5
                * TLEConstants.CK2
                * (3 * cosine * cosine - 1)
                / Math.pow(1 - set.eccentricity() * set.eccentricity(), 1.5);
        double a1 = Math.pow(TLEConstants.XKE / kozai, 2.0 / 3);
        double delta1 = oblateness / (a1 * a1);
        double a0 = a1 * (1 - delta1 * (1.0 / 3 + delta1 * (1 + delta1 * 134 / 81)));
        return 2 * Math.PI * (1 + oblateness / (a0 * a0)) / kozai;
    }

    AbsoluteDate epoch() {
        return elements.epoch();
    }

    Disturbances disturbances() {
        return disturbances;
    }

    boolean deepSpace() {
        return theory instanceof DeepSpaceTheory;
    }

    synchronized MeanElements meanElements(double time) {
        return theory.meanElements(time / 60);
    }

    synchronized PVCoordinates stateAt(AbsoluteDate date) {
        try {
            return theory.getPVCoordinates(date);
        } catch (OrekitException e) {
            throw failure(e);
        }
    }

    /** Returns the distance from the Earth's centre, or NaN where the theory fails. */
    synchronized double radius(double time) {
        MeanElements mean = meanElements(time);
        if (!(mean.semiMajorAxis() > 0 && Math.abs(mean.eccentricity()) < Envelope.MAX_ECCENTRICITY)) {
            return Double.NaN;
        }
        return stateAt(epoch().shiftedBy(time)).getPosition().getNorm();
    }

    private NearpassException failure(RuntimeException cause) {
        return new NearpassException(
                "sgp4.failed", "SGP4 cannot propagate object " + elements.object() + ": " + cause.getMessage(), cause);
    }
}
