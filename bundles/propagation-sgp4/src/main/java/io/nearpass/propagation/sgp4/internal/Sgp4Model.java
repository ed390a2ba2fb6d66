package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.ElementSet;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLEConstants;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/** SGP4 or SDP4 for one element set, safe across threads. Times are seconds from the set's epoch. */
final class Sgp4Model {
    /** The theory's own Earth radius (WGS 72), m. */
    static final double EARTH_RADIUS = TLEConstants.EARTH_RADIUS * 1000;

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

    Sgp4Model(ElementSet elements, Frame teme, TimeScale utc, Trigonometry trigonometry) {
        this.elements = elements;
        Brouwer brouwer = Brouwer.of(elements);
        if (brouwer.deepSpace()) {
            try {
                theory = new DeepSpaceTheory(elements, teme, utc);
            } catch (OrekitException | IllegalArgumentException | MathRuntimeException e) {
                throw failure(e);
            }
            double lunisolar = 15 * (TLEConstants.C1SS + TLEConstants.C1L) / (60 * elements.meanMotion());
            disturbances = new Disturbances(0, 0, 0, lunisolar);
        } else {
            NearEarthTheory near = new NearEarthTheory(elements, brouwer, trigonometry);
            theory = near;
            disturbances = near.drag.disturbances();
        }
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

    MeanElements meanElements(double time) {
        return theory.meanElements(time / 60);
    }

    double longitude(double time) {
        return theory.longitude(time / 60);
    }

    double semiMajorAxis(double time) {
        return theory.semiMajorAxis(time / 60);
    }

    void positions(double first, double step, int count, double[] into, int offset) {
        try {
            theory.positions(first / 60, step / 60, count, into, offset);
        } catch (OrekitException e) {
            throw failure(e);
        }
    }

    PVCoordinates state(double time) {
        try {
            return theory.state(time / 60);
        } catch (OrekitException e) {
            throw failure(e);
        }
    }

    /** Returns the distance from the Earth's centre, or NaN where the theory fails. */
    double radius(double time) {
        MeanElements mean = meanElements(time);
        if (!(mean.semiMajorAxis() > 0 && Math.abs(mean.eccentricity()) < Envelope.MAX_ECCENTRICITY)) {
            return Double.NaN;
        }
        return state(time).getPosition().getNorm();
    }

    private NearpassException failure(RuntimeException cause) {
        return new NearpassException(
                "sgp4.failed", "SGP4 cannot propagate object " + elements.object() + ": " + cause.getMessage(), cause);
    }
}
