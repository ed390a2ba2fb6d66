package io.nearpass.propagation.sgp4.internal;

import static org.orekit.propagation.analytical.tle.TLEConstants.A3OVK2;
import static org.orekit.propagation.analytical.tle.TLEConstants.CK2;
import static org.orekit.propagation.analytical.tle.TLEConstants.XKE;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;

/**
 * SGP4 for one element set at many times, as a structure of arrays: each quantity is an array over the times, and each
 * stage a loop without dependence from one time to the next. Symbols are those of Hoots and Roehrich (1980).
 */
final class Batch {
    private static final int MAX_KEPLER_ROUNDS = 30;

    /** After a step this small, in rad, the sine and cosine can be turned to second order instead of found anew. */
    private static final double LAST_STEP = 1e-5;

    /** Keeps the long-period term finite at an inclination of 180 degrees (Vallado et al. 2006). */
    private static final double LEAST_DIVISOR = 1.5e-12;

    private final NearEarthTheory theory;
    private final Trigonometry trigonometry;
    private final double first;
    private final double step;
    private final int count;

    private final double[] angle;
    private final double[] sin;
    private final double[] cos;
    private final double[] axis;
    private final double[] axn;
    private final double[] ayn;
    private final double[] latitude;
    private final double[] sinNode;
    private final double[] cosNode;

    Batch(NearEarthTheory theory, Trigonometry trigonometry, double first, double step, int count) {
        this.theory = theory;
        this.trigonometry = trigonometry;
        this.first = first;
        this.step = step;
        this.count = count;
        int length = (count + trigonometry.lanes() - 1) & -trigonometry.lanes();
        angle = new double[length];
        sin = new double[length];
        cos = new double[length];
        axis = new double[length];
        axn = new double[length];
        ayn = new double[length];
        latitude = new double[length];
        sinNode = new double[length];
        cosNode = new double[length];
        applyDrag();
        addLongPeriodTerms();
        solveKepler();
    }

    /** Leaves the eccentricity in axn, and the argument of perigee in ayn. */
    private void applyDrag() {
        for (int k = 0; k < count; k++) {
            angle[k] = theory.anomaly(first + k * step);
        }
        trigonometry.sinCos(angle, sin, cos);
        for (int k = 0; k < count; k++) {
            double t = first + k * step;
            double turn = theory.drag.turn(t, cos[k]);
            angle[k] += turn;
            ayn[k] = theory.perigee(t) - turn;
        }
        trigonometry.sinCos(angle, sin, cos);
        for (int k = 0; k < count; k++) {
            double t = first + k * step;
            axn[k] = theory.eccentricity(t, sin[k]);
            axis[k] = theory.axis(t);
            latitude[k] = theory.latitude(t);
            angle[k] = theory.node(t);
        }
        trigonometry.sinCos(angle, sinNode, cosNode);
    }

    private void addLongPeriodTerms() {
        trigonometry.sinCos(ayn, sin, cos);
        double theta = theory.cosInclination;
        double inEccentricity = A3OVK2 * theory.sinInclination / 4;
        double inLongitude = inEccentricity / 2 * (3 + 5 * theta) / Math.max(1 + theta, LEAST_DIVISOR);
        for (int k = 0; k < count; k++) {
            double e = axn[k];
            double inverseP = 1 / (axis[k] * (1 - e * e));
            axn[k] = e * cos[k];
            ayn[k] = e * sin[k] + inEccentricity * inverseP;
            latitude[k] += inLongitude * inverseP * axn[k];
            angle[k] = latitude[k];
        }
    }

    /** Newton's method for E + ω, which leaves its sine and cosine. */
    private void solveKepler() {
        boolean settled = false;
        for (int round = 0; round < MAX_KEPLER_ROUNDS && !settled; round++) {
            trigonometry.sinCos(angle, sin, cos);
            settled = true;
            for (int k = 0; k < count; k++) {
                double s = sin[k];
                double c = cos[k];
                double change = (latitude[k] - angle[k] + axn[k] * s - ayn[k] * c) / (1 - axn[k] * c - ayn[k] * s);
                settled &= !(Math.abs(change) > LAST_STEP);
                angle[k] += Math.abs(change) > 1 ? Math.signum(change) : change;
                sin[k] = s + change * (c - change / 2 * s);
                cos[k] = c - change * (s + change / 2 * c);
            }
        }
    }

    void positions(double[] into, int offset) {
        for (int k = 0; k < count; k++) {
            addShortPeriodTerms(k, into, offset + 3 * k, false);
        }
    }

    PVCoordinates state(int k) {
        double[] s = new double[6];
        addShortPeriodTerms(k, s, 0, true);
        return new PVCoordinates(new Vector3D(s[0], s[1], s[2]), new Vector3D(s[3], s[4], s[5]));
    }

    /** Writes the position in m, and after it the velocity in m/s if that is wanted. */
    private void addShortPeriodTerms(int k, double[] into, int at, boolean withVelocity) {
        double theta = theory.cosInclination;
        double sine2 = 1 - theta * theta;
        double zonal = 3 * theta * theta - 1;
        double eCos = axn[k] * cos[k] + ayn[k] * sin[k];
        double eSin = axn[k] * sin[k] - ayn[k] * cos[k];
        double beta2 = 1 - axn[k] * axn[k] - ayn[k] * ayn[k];
        double beta = Math.sqrt(beta2);
        double p = axis[k] * beta2;
        // One division serves for a / r, 1 / (1 + β) and 1 / p.
        double inverse = 1 / ((1 - eCos) * (1 + beta) * p);
        double aOverR = inverse * (1 + beta) * p;
        double lean = eSin * inverse * (1 - eCos) * p;
        double inverseP = inverse * (1 - eCos) * (1 + beta);
        double cosU = aOverR * (cos[k] - axn[k] + ayn[k] * lean);
        double sinU = aOverR * (sin[k] - ayn[k] - axn[k] * lean);
        double sin2U = 2 * sinU * cosU;
        double cos2U = 2 * cosU * cosU - 1;
        double j2 = CK2 * inverseP * inverseP;

        double radius = axis[k] * (1 - eCos) * (1 - 1.5 * j2 * beta * zonal) + 0.5 * j2 * p * sine2 * cos2U;
        double du = -0.25 * j2 * (7 * theta * theta - 1) * sin2U;
        double dNode = 1.5 * j2 * theta * sin2U;
        double di = 1.5 * j2 * theta * theory.sinInclination * cos2U;
        double su = turnedSine(sinU, cosU, du);
        double cu = turnedSine(cosU, -sinU, du);
        double sn = turnedSine(sinNode[k], cosNode[k], dNode);
        double cn = turnedSine(cosNode[k], -sinNode[k], dNode);
        double si = turnedSine(theory.sinInclination, theta, di);
        double ci = turnedSine(theta, -theory.sinInclination, di);
        double ux = cn * cu - sn * ci * su;
        double uy = sn * cu + cn * ci * su;
        into[at] = Sgp4Model.EARTH_RADIUS * radius * ux;
        into[at + 1] = Sgp4Model.EARTH_RADIUS * radius * uy;
        into[at + 2] = Sgp4Model.EARTH_RADIUS * radius * si * su;
        if (withVelocity) {
            double speed = Sgp4Model.EARTH_RADIUS / 60 * XKE / Math.sqrt(axis[k]);
            double outward = speed * (eSin * aOverR - j2 * beta2 * sine2 * sin2U);
            double forward = speed * (beta * aOverR + j2 * beta2 * (sine2 * cos2U + 1.5 * zonal));
            into[at + 3] = outward * ux - forward * (cn * su + sn * ci * cu);
            into[at + 4] = outward * uy - forward * (sn * su - cn * ci * cu);
            into[at + 5] = (outward * su + forward * cu) * si;
        }
    }

    /** Returns the sine of an angle plus a turn of the size of J₂. */
    private static double turnedSine(double sine, double cosine, double turn) {
        double half = turn * turn / 2;
        return sine * (1 - half) + cosine * turn * (1 - half * (1.0 / 3));
    }
}
