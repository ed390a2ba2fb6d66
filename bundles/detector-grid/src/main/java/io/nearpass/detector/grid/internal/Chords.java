package io.nearpass.detector.grid.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.astro.screening.Arc;
import io.nearpass.astro.screening.Interpolant;
import io.nearpass.astro.screening.Slice;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Every arc's chord over one step after another, with how far the arc can stray from it. Positions are interpolated a
 * block of steps at a time, so that each arc's knots are fetched from memory once for many steps.
 */
final class Chords {
    /** Longest step, s. */
    private static final double STEP = 60;

    /** Among more arcs than this, the pairs that a step's boxes let through cost more than further steps do. */
    private static final double CROWD = 80_000;

    private static final int BLOCK = 12;

    /** Interpolation error to aim for, m. */
    private static final double COARSE_ERROR = 250;

    /** Covers rounding in coordinates and times, m. */
    private static final double ROUNDING = 0.01;

    // Each arc's limits lie side by side, in this order.
    private static final int START = 0;
    private static final int END = 1;
    private static final int MARGIN = 2;
    private static final int RADIAL_MARGIN = 3;
    private static final int LEAST_RADIUS = 4;
    private static final int GREATEST_RADIUS = 5;
    private static final int LIMITS = 6;

    private final Slice slice;
    private final Interpolant[] paths;
    private final double[] limits;
    private final double[][] positions;
    private final double length;
    private final int steps;
    private int step = -1;
    private double[] before;
    private double[] after;

    Chords(Slice slice) {
        this.slice = slice;
        List<Arc> arcs = slice.arcs();
        length = STEP / Math.cbrt(Math.max(1, arcs.size() / CROWD));
        paths = new Interpolant[arcs.size()];
        limits = new double[LIMITS * arcs.size()];
        for (int i = 0; i < paths.length; i++) {
            Monitor.NONE.checkCancelled();
            Arc arc = arcs.get(i);
            MotionBounds bounds = arc.bounds();
            paths[i] = Interpolant.of(arc, COARSE_ERROR);
            limits[LIMITS * i + START] = arc.start();
            limits[LIMITS * i + END] = arc.end();
            limits[LIMITS * i + MARGIN] = bounds.maxAcceleration() * (length * length / 8) + error(i);
            limits[LIMITS * i + RADIAL_MARGIN] = bounds.maxRadialAcceleration() * (length * length / 8) + error(i);
            limits[LIMITS * i + LEAST_RADIUS] = bounds.minRadius();
            limits[LIMITS * i + GREATEST_RADIUS] = bounds.maxRadius();
        }
        steps = Math.max(1, (int) Math.ceil((slice.end() - slice.start()) / length));
        positions = new double[BLOCK + 1][3 * paths.length];
        before = positions[0];
        after = positions[1];
    }

    /** Moves to the next step, if there is one. */
    boolean advance() {
        if (++step == steps) {
            return false;
        }
        if (step % BLOCK == 0) {
            interpolateBlock();
        }
        before = positions[step % BLOCK];
        after = positions[step % BLOCK + 1];
        return true;
    }

    /** Before its start and after its end, an arc stands still. */
    private void interpolateBlock() {
        int count = Math.min(BLOCK, steps - step);
        for (int i = 0; i < paths.length; i++) {
            paths[i].positions(start(), length, count + 1, positions, 3 * i);
        }
    }

    /** Returns the length of a step, in seconds. */
    double length() {
        return length;
    }

    double share() {
        return (step + 1.0) / steps;
    }

    double start() {
        return slice.start() + step * length;
    }

    double end() {
        return Math.min(slice.end(), start() + length);
    }

    /** Enters the space that each arc sweeps in this step, with half of the screening distance on all sides. */
    void fill(SweptGrid grid) {
        double from = start();
        double to = end();
        double reach = slice.reach();
        double halfHeight = slice.radialReach() / 2;
        for (int i = 0, at = 0; i < paths.length; i++, at += LIMITS) {
            if (limits[at + START] <= to && limits[at + END] >= from) {
                double first = norm(before, 3 * i);
                double last = norm(after, 3 * i);
                double half = Math.abs(last - first) / 2 + limits[at + RADIAL_MARGIN];
                double lowest = (first + last) / 2 - half;
                double highest = (first + last) / 2 + half;
                // Where an arc ends, a pass may have its TCA on one side and its visit to a flat volume on the other.
                double height = limits[at + START] < from && limits[at + END] > to ? halfHeight : reach - halfHeight;
                grid.add(
                        i,
                        before,
                        after,
                        3 * i,
                        limits[at + MARGIN] + reach / 2,
                        (lowest > limits[at + LEAST_RADIUS] ? lowest : limits[at + LEAST_RADIUS]) - height,
                        (highest < limits[at + GREATEST_RADIUS] ? highest : limits[at + GREATEST_RADIUS]) + height);
            }
        }
    }

    /** Returns false only if two arcs stay out of reach during this step. One that covers only part of it passes. */
    boolean mayMeet(int first, int second) {
        int a = 3 * first;
        int b = 3 * second;
        double limit = slice.reach() + limits[LIMITS * first + MARGIN] + limits[LIMITS * second + MARGIN];
        double squared = squaredDistance(
                before[b] - before[a],
                before[b + 1] - before[a + 1],
                before[b + 2] - before[a + 2],
                after[b] - after[a],
                after[b + 1] - after[a + 1],
                after[b + 2] - after[a + 2]);
        return squared <= limit * limit || isPartial(first) || isPartial(second);
    }

    private boolean isPartial(int arc) {
        return limits[LIMITS * arc + START] > start() || limits[LIMITS * arc + END] < end();
    }

    /** Returns how far an interpolated position can be from the true one. */
    double error(int arc) {
        return paths[arc].error() + ROUNDING;
    }

    /** Returns one arc's interpolated position less another's. */
    Vector3D separation(int first, int second, double time) {
        double[] both = new double[6];
        paths[first].position(time, both, 0);
        paths[second].position(time, both, 3);
        return new Vector3D(both[3] - both[0], both[4] - both[1], both[5] - both[2]);
    }

    /** Returns the squared distance from the origin to the straight line segment from p to q. */
    static double squaredDistance(double px, double py, double pz, double qx, double qy, double qz) {
        double dx = qx - px;
        double dy = qy - py;
        double dz = qz - pz;
        double along = -(px * dx + py * dy + pz * dz);
        double length = dx * dx + dy * dy + dz * dz;
        double u = along <= 0 ? 0 : along >= length ? 1 : along / length;
        double x = px + u * dx;
        double y = py + u * dy;
        double z = pz + u * dz;
        return x * x + y * y + z * z;
    }

    private static double norm(double[] v, int offset) {
        return Math.sqrt(v[offset] * v[offset] + v[offset + 1] * v[offset + 1] + v[offset + 2] * v[offset + 2]);
    }
}
