package io.nearpass.astro.screening;

import io.nearpass.api.orbit.MotionBounds;

/**
 * A piecewise polynomial through evenly spaced positions. It uses no velocity, which need not match them. Immutable.
 */
public final class Interpolant {
    private static final int STENCIL = 6;

    private final double start;
    private final double end;
    private final double knotsPerSecond;
    private final boolean quintic;
    private final int intervals;
    private final double error;
    private final double[] knots;

    Interpolant(double start, double end, KnotPlan plan, double[] knots) {
        this.start = start;
        this.end = end;
        this.knots = knots;
        quintic = plan.quintic();
        intervals = plan.intervals();
        error = plan.error();
        knotsPerSecond = end > start ? intervals / (end - start) : 0;
    }

    /** Interpolates a whole arc, aiming at an error in m. */
    public static Interpolant of(Arc arc, double target) {
        MotionBounds bounds = arc.bounds();
        KnotPlan plan = KnotPlan.of(
                arc.end() - arc.start(),
                bounds.maxAcceleration(),
                bounds.maxSixthDerivative(),
                bounds.roughness(),
                target);
        return new Interpolant(arc.start(), arc.end(), plan, arc.sample(arc.start(), arc.end(), plan.intervals()));
    }

    /** Interpolates the position of one arc relative to another, between two times. */
    static Interpolant between(Arc first, Arc second, double start, double end, double target) {
        MotionBounds a = first.bounds();
        MotionBounds b = second.bounds();
        KnotPlan plan = KnotPlan.of(
                end - start,
                a.maxAcceleration() + b.maxAcceleration(),
                a.maxSixthDerivative() + b.maxSixthDerivative(),
                a.roughness() + b.roughness(),
                target);
        double[] origin = first.sample(start, end, plan.intervals());
        double[] knots = second.sample(start, end, plan.intervals());
        for (int i = 0; i < knots.length; i++) {
            knots[i] -= origin[i];
        }
        return new Interpolant(start, end, plan, knots);
    }

    /** Returns the limit on the distance from the true position, in m. */
    public double error() {
        return error;
    }

    int intervals() {
        return intervals;
    }

    /** Returns the time at a fraction of an interval. */
    double time(int interval, double fraction) {
        double share = (interval + fraction) / intervals;
        return share >= 1 ? end : start + share * (end - start);
    }

    /** Writes x, y, z at a time into an array. */
    public void position(double time, double[] into, int offset) {
        double place = (time - start) * knotsPerSecond;
        int interval = Math.min((int) place, intervals - 1);
        if (!quintic) {
            double u = place - interval;
            for (int axis = 0, k = 3 * interval; axis < 3; axis++, k++) {
                into[offset + axis] = knots[k] + u * (knots[k + 3] - knots[k]);
            }
            return;
        }
        int first = firstKnot(interval);
        double u = place - first;
        double low = u * (u - 1);
        double middle = (u - 2) * (u - 3);
        double high = (u - 4) * (u - 5);
        double w0 = (u - 1) * middle * high * (-1.0 / 120);
        double w1 = u * middle * high * (1.0 / 24);
        double w2 = low * (u - 3) * high * (-1.0 / 12);
        double w3 = low * (u - 2) * high * (1.0 / 12);
        double w4 = low * middle * (u - 5) * (-1.0 / 24);
        double w5 = low * middle * (u - 4) * (1.0 / 120);
        for (int axis = 0, k = 3 * first; axis < 3; axis++, k++) {
            into[offset + axis] = w0 * knots[k]
                    + w1 * knots[k + 3]
                    + w2 * knots[k + 6]
                    + w3 * knots[k + 9]
                    + w4 * knots[k + 12]
                    + w5 * knots[k + 15];
        }
    }

    /**
     * Writes x, y, z at evenly spaced times, each into an array of its own at the same offset. Times outside the
     * interpolant get its nearer end. Each piece is brought into Newton's form once, for all the times that it serves.
     */
    public void positions(double first, double step, int count, double[][] into, int offset) {
        if (!quintic || first < start || first + (count - 1) * step > end) {
            for (int k = 0; k < count; k++) {
                position(Math.max(start, Math.min(end, first + k * step)), into[k], offset);
            }
            return;
        }
        double origin = (first - start) * knotsPerSecond;
        double stride = step * knotsPerSecond;
        for (int k = 0, next; k < count; k = next) {
            int knot = firstKnot(Math.min((int) (origin + k * stride), intervals - 1));
            double limit = knot + STENCIL > intervals ? Double.POSITIVE_INFINITY : knot + 3;
            next = k + 1;
            while (next < count && origin + next * stride < limit) {
                next++;
            }
            for (int axis = 0; axis < 3; axis++) {
                piece(3 * knot + axis, origin - knot, stride, k, next, into, offset + axis);
            }
        }
    }

    private void piece(int at, double origin, double stride, int from, int to, double[][] into, int offset) {
        double y0 = knots[at];
        double y1 = knots[at + 3];
        double y2 = knots[at + 6];
        double y3 = knots[at + 9];
        double y4 = knots[at + 12];
        double d1 = y1 - y0;
        double d2 = (y2 - 2 * y1 + y0) * 0.5;
        double d3 = (y3 - y0 + 3 * (y1 - y2)) * (1.0 / 6);
        double d4 = (y4 + y0 - 4 * (y1 + y3) + 6 * y2) * (1.0 / 24);
        double d5 = (knots[at + 15] - y0 + 5 * (y1 - y4) + 10 * (y3 - y2)) * (1.0 / 120);
        double u = origin + from * stride;
        for (int k = from; k < to; k++, u += stride) {
            into[k][offset] = y0 + u * (d1 + (u - 1) * (d2 + (u - 2) * (d3 + (u - 3) * (d4 + (u - 4) * d5))));
        }
    }

    /** Returns the squared norm over one interval, as a polynomial in the fraction of that interval. */
    Polynomial squaredNorm(int interval) {
        int size = quintic ? STENCIL : 2;
        int first = quintic ? firstKnot(interval) : interval;
        double[] square = new double[2 * size - 1];
        for (int axis = 0; axis < 3; axis++) {
            double[] c = new double[size];
            for (int i = 0; i < size; i++) {
                c[i] = knots[3 * (first + i) + axis];
            }
            toCoefficients(c, first - interval);
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    square[i + j] += c[i] * c[j];
                }
            }
        }
        return new Polynomial(square);
    }

    /** Turns values at consecutive integers into coefficients, by way of Newton's divided differences. */
    private static void toCoefficients(double[] c, int firstNode) {
        for (int order = 1; order < c.length; order++) {
            for (int i = c.length - 1; i >= order; i--) {
                c[i] = (c[i] - c[i - 1]) / order;
            }
        }
        for (int node = c.length - 2; node >= 0; node--) {
            for (int i = node; i < c.length - 1; i++) {
                c[i] -= (firstNode + node) * c[i + 1];
            }
        }
    }

    private int firstKnot(int interval) {
        return Math.max(0, Math.min(interval - 2, intervals + 1 - STENCIL));
    }
}
