package io.nearpass.detector.grid.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.astro.screening.Arc;
import io.nearpass.astro.screening.Interpolant;
import io.nearpass.astro.screening.Slice;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The search of one time slice. Its result depends on the scene and the two times alone.
 *
 * <p>Over a time w, a motion with acceleration at most A stays within A w² / 8 of its chord. Each test here widens the
 * screening distance by that, and by the interpolation error, so none can drop a pair that comes within the distance.
 * The constants trade one stage's work against another's, and have no bearing on what is found.
 */
final class SliceSearch {
    /** Longest step of the broad phase, s. */
    static final double STEP = 60;

    /** Interpolation error to aim for, m. */
    private static final double COARSE_ERROR = 250;

    /** Least edge of a grid cell, m. */
    private static final double CELL_SIZE = 1e6;

    /** A step is halved until its chord margin, in m, is this small. */
    private static final double FINAL_MARGIN = 200;

    /** Covers rounding in coordinates and times, m. */
    private static final double ROUNDING = 0.01;

    private final Slice slice;
    private final double start;
    private final double end;
    private final Arc[] arcs;
    private final Interpolant[] paths;
    private final int primaryArcs;
    private final SweptGrid grid;

    private final double[] scratch = new double[6];

    /** For each arc, how far it can be from its chord in this step; infinite if it covers only part of the step. */
    private final double[] margins;

    private double[] before;
    private double[] after;
    private double stepStart;
    private double stepEnd;

    SliceSearch(Slice slice) {
        this.slice = slice;
        start = slice.start();
        end = slice.end();
        arcs = slice.arcs().toArray(Arc[]::new);
        primaryArcs = slice.primaries();
        paths = new Interpolant[arcs.length];
        for (int i = 0; i < arcs.length; i++) {
            Monitor.NONE.checkCancelled();
            paths[i] = Interpolant.of(arcs[i], COARSE_ERROR);
        }
        grid = new SweptGrid(arcs.length, Math.max(CELL_SIZE, 2 * slice.reach()));
        margins = new double[arcs.length];
        before = new double[3 * arcs.length];
        after = new double[3 * arcs.length];
    }

    void run() {
        for (int i = 0; i < arcs.length; i++) {
            paths[i].position(arcs[i].start(), after, 3 * i);
        }
        SweptGrid.PairSink narrowPhase = this::testPair;
        stepEnd = start;
        do {
            stepStart = stepEnd;
            stepEnd = Math.min(end, stepStart + STEP);
            double[] spare = before;
            before = after;
            after = spare;
            grid.clear();
            for (int i = 0; i < arcs.length; i++) {
                advance(i);
            }
            grid.forEachOverlap(narrowPhase);
            slice.progress(end > start ? (stepEnd - start) / (end - start) : 1);
        } while (stepEnd < end);
    }

    /** Moves an arc to the end of the step, and enters the space that it sweeps in the grid. */
    private void advance(int index) {
        Arc arc = arcs[index];
        int offset = 3 * index;
        if (arc.start() > stepEnd || arc.end() < stepStart) {
            System.arraycopy(before, offset, after, offset, 3);
            return;
        }
        boolean whole = arc.start() <= stepStart && arc.end() >= stepEnd;
        paths[index].position(whole ? stepEnd : Math.min(stepEnd, arc.end()), after, offset);

        MotionBounds bounds = arc.bounds();
        double error = paths[index].error() + ROUNDING;
        double margin = bounds.maxAcceleration() * (STEP * STEP / 8) + error;
        margins[index] = whole ? margin : Double.POSITIVE_INFINITY;

        double halfReach = slice.reach() / 2;
        double first = norm(before, offset);
        double last = norm(after, offset);
        double middle = (first + last) / 2;
        double half = Math.abs(last - first) / 2 + bounds.maxRadialAcceleration() * (STEP * STEP / 8) + error;
        // Where an arc ends, a pass may have its TCA on one side and its visit to a flat volume on the other.
        double halfHeight = arc.start() < stepStart && arc.end() > stepEnd ? slice.radialReach() / 2 : slice.reach();
        double lowest = Math.max(bounds.minRadius(), middle - half) - halfHeight;
        double highest = Math.min(bounds.maxRadius(), middle + half) + halfHeight;
        grid.add(index, before, after, offset, margin + halfReach, lowest, highest);
    }

    private void testPair(int first, int second) {
        if (first >= primaryArcs) {
            return;
        }
        int a = 3 * first;
        int b = 3 * second;
        double limit = slice.reach() + margins[first] + margins[second];
        double squared = squaredChordDistance(
                before[b] - before[a],
                before[b + 1] - before[a + 1],
                before[b + 2] - before[a + 2],
                after[b] - after[a],
                after[b + 1] - after[a + 1],
                after[b + 2] - after[a + 2]);
        if (squared <= limit * limit && arcs[first].object() != arcs[second].object()) {
            double from = Math.max(stepStart, Math.max(arcs[first].start(), arcs[second].start()));
            double to = Math.min(stepEnd, Math.min(arcs[first].end(), arcs[second].end()));
            if (from <= to) {
                narrow(first, second, from, separation(first, second, from), to, separation(first, second, to));
            }
        }
    }

    /** Halves a time on the interpolants, keeping the parts in which the pair may be within reach. */
    private void narrow(int first, int second, double from, Vector3D p, double to, Vector3D q) {
        double acceleration =
                arcs[first].bounds().maxAcceleration() + arcs[second].bounds().maxAcceleration();
        double bend = acceleration * (to - from) * (to - from) / 8;
        double limit = slice.reach() + bend + paths[first].error() + paths[second].error() + ROUNDING;
        if (squaredChordDistance(p.getX(), p.getY(), p.getZ(), q.getX(), q.getY(), q.getZ()) > limit * limit) {
            return;
        }
        if (bend <= FINAL_MARGIN || Math.max(p.getNorm(), q.getNorm()) <= slice.reach()) {
            slice.suspect(first, second, from, to);
            return;
        }
        double middle = (from + to) / 2;
        Vector3D m = separation(first, second, middle);
        narrow(first, second, from, p, middle, m);
        narrow(first, second, middle, m, to, q);
    }

    private Vector3D separation(int first, int second, double time) {
        paths[first].position(time, scratch, 0);
        paths[second].position(time, scratch, 3);
        return new Vector3D(scratch[3] - scratch[0], scratch[4] - scratch[1], scratch[5] - scratch[2]);
    }

    /** Returns the squared distance from the origin to the straight line segment from p to q. */
    private static double squaredChordDistance(double px, double py, double pz, double qx, double qy, double qz) {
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
