package io.nearpass.detector.grid.internal;

import io.nearpass.astro.screening.Arc;
import io.nearpass.astro.screening.Slice;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The filter for one time slice.
 *
 * <p>Over a time w, a motion with acceleration at most A stays within A w² / 8 of its chord. Each test here widens the
 * screening distance by that, and by the interpolation error, so none can drop a pair that comes within the distance.
 * The constants trade one stage's work against another's, and have no bearing on what is found.
 */
final class SliceSearch {
    /** Least edge of a grid cell for each second of a step, m: about twice the way of an object in low orbit. */
    private static final double CELL_SPEED = 1e6 / 60;

    /** Up to this many primaries are tested against everything, which is quicker than filling the grid's cells. */
    private static final int FEW_PRIMARIES = 8;

    /** A step is halved until its chord margin, in m, is this small. */
    private static final double FINAL_MARGIN = 200;

    private final Slice slice;
    private final Chords chords;

    SliceSearch(Slice slice) {
        this.slice = slice;
        chords = new Chords(slice);
    }

    void run() {
        SweptGrid grid = new SweptGrid(slice.arcs().size(), Math.max(CELL_SPEED * chords.length(), 2 * slice.reach()));
        SweptGrid.PairSink narrowPhase = this::testPair;
        while (chords.advance()) {
            grid.clear();
            chords.fill(grid);
            if (slice.primaries() <= FEW_PRIMARIES) {
                grid.forEachOverlapOfFirst(slice.primaries(), narrowPhase);
            } else {
                grid.forEachOverlap(narrowPhase);
            }
            slice.progress(chords.share());
        }
    }

    private void testPair(int first, int second) {
        if (first < slice.primaries() && chords.mayMeet(first, second)) {
            Arc a = slice.arcs().get(first);
            Arc b = slice.arcs().get(second);
            double from = Math.max(chords.start(), Math.max(a.start(), b.start()));
            double to = Math.min(chords.end(), Math.min(a.end(), b.end()));
            if (from <= to && a.object() != b.object()) {
                narrow(
                        first,
                        second,
                        from,
                        chords.separation(first, second, from),
                        to,
                        chords.separation(first, second, to));
            }
        }
    }

    /** Halves a time on the interpolants, keeping the parts in which the pair may be within reach. */
    private void narrow(int first, int second, double from, Vector3D p, double to, Vector3D q) {
        double acceleration = slice.arcs().get(first).bounds().maxAcceleration()
                + slice.arcs().get(second).bounds().maxAcceleration();
        double bend = acceleration * (to - from) * (to - from) / 8;
        double limit = slice.reach() + bend + chords.error(first) + chords.error(second);
        if (Chords.squaredDistance(p.getX(), p.getY(), p.getZ(), q.getX(), q.getY(), q.getZ()) > limit * limit) {
            return;
        }
        if (bend <= FINAL_MARGIN || Math.max(p.getNorm(), q.getNorm()) <= slice.reach()) {
            slice.suspect(first, second, from, to);
            return;
        }
        double middle = (from + to) / 2;
        Vector3D m = chords.separation(first, second, middle);
        narrow(first, second, from, p, middle, m);
        narrow(first, second, middle, m, to, q);
    }
}
