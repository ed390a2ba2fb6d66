package io.nearpass.detector.classic.internal;

import io.nearpass.astro.screening.Arc;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * An arc as quintics over equal steps, from its states and two-body accelerations.
 *
 * @param errors how far the trajectory is taken to stray from each piece, m
 */
record Spline(List<Quintic> pieces, List<Double> errors) {
    /** The longest step, s: an eighteenth of the shortest orbit. */
    static final double STEP = 300;

    /**
     * Errors in the ends' velocities and accelerations make a curve with at most two humps, whose peak is little above
     * its larger value at the thirds of the step. This factor leaves room for other shapes.
     */
    private static final double SAFETY = 3;

    static Spline of(Arc arc, double from, double to) {
        int steps = Pair.steps(to - from, STEP);
        double step = (to - from) / steps;
        double[] thirds = arc.sample(from, to, 3 * steps);
        List<Quintic> pieces = new ArrayList<>(steps);
        List<Double> errors = new ArrayList<>(steps);
        Quintic.Knot start = knot(Samples.state(arc, from), step);
        for (int i = 0; i < steps; i++) {
            Quintic piece = new Quintic(start, knot(Samples.state(arc, from + (i + 1) * step), step));
            double early = piece.position(1.0 / 3).distance(Samples.at(thirds, 3 * i + 1));
            double late = piece.position(2.0 / 3).distance(Samples.at(thirds, 3 * i + 2));
            pieces.add(piece);
            errors.add(SAFETY * Math.max(early, late));
            start = piece.end();
        }
        return new Spline(pieces, errors);
    }

    private static Quintic.Knot knot(PVCoordinates state, double step) {
        Vector3D position = state.getPosition();
        double pull = -Constants.EGM96_EARTH_MU / (position.getNormSq() * position.getNorm());
        return new Quintic.Knot(
                position, state.getVelocity().scalarMultiply(step), position.scalarMultiply(pull * step * step));
    }
}
