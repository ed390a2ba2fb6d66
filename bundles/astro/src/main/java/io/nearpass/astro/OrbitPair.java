package io.nearpass.astro;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * One draw of both orbits from {@link UncertainOrbits}, under two-body motion. Times are seconds from TCA. Not safe
 * across threads.
 */
public final class OrbitPair {
    private static final int MAX_STEPS = 50;

    /** The search for a closest approach stops this near to it along the path, in m. */
    private static final double PATH_TOLERANCE = 1e-3;

    private final TwoBodyOrbit primary;
    private final TwoBodyOrbit secondary;
    private final double[][] root;

    OrbitPair(TwoBodyOrbit primary, TwoBodyOrbit secondary, double[][] root) {
        this.primary = primary;
        this.secondary = secondary;
        this.root = root;
    }

    /** Returns whether both orbits are ellipses. A draw far out in a wide covariance may not be; its states are NaN. */
    public boolean closed() {
        return primary.closed() && secondary.closed();
    }

    /** Returns the relative state at a time. */
    public RelativeState at(double time) {
        return evaluate(time, null, null);
    }

    /**
     * Returns the relative state at a time, and writes its partials by z.
     *
     * @param jacobian 3 rows of 12 for the position alone, or 6 for position and velocity
     */
    public RelativeState linearize(double time, double[][] jacobian) {
        double[][] first = Rows.zeros(6, 6);
        double[][] second = Rows.zeros(6, 6);
        RelativeState state = evaluate(time, first, second);
        for (int i = 0; i < jacobian.length; i++) {
            Arrays.fill(jacobian[i], 0);
            for (int k = 0; k < 6; k++) {
                Rows.add(-first[i][k], root[k], jacobian[i]);
                Rows.add(second[i][k], root[6 + k], jacobian[i]);
            }
        }
        return state;
    }

    /** Returns the state at the closest approach that lies downhill from a time, in steps of limited length. */
    public RelativeState closestApproach(double start, double maxStep) {
        RelativeState state = at(start);
        for (int step = 0; step < MAX_STEPS; step++) {
            double speedSquared = state.velocity().getNormSq();
            double curvature = speedSquared + state.position().dotProduct(state.acceleration());
            double change = -state.position().dotProduct(state.velocity()) / (curvature > 0 ? curvature : speedSquared);
            if (!(change * change * speedSquared > PATH_TOLERANCE * PATH_TOLERANCE)) {
                break;
            }
            state = at(state.time() + Math.max(-maxStep, Math.min(maxStep, change)));
        }
        return state;
    }

    private RelativeState evaluate(double time, double @Nullable [][] first, double @Nullable [][] second) {
        double[] p = new double[6];
        double[] s = new double[6];
        primary.evaluate(time, p, first);
        secondary.evaluate(time, s, second);
        double pullP = pull(p);
        double pullS = pull(s);
        return new RelativeState(
                time,
                new Vector3D(s[0] - p[0], s[1] - p[1], s[2] - p[2]),
                new Vector3D(s[3] - p[3], s[4] - p[4], s[5] - p[5]),
                new Vector3D(pullS * s[0] - pullP * p[0], pullS * s[1] - pullP * p[1], pullS * s[2] - pullP * p[2]));
    }

    private static double pull(double[] state) {
        double squared = state[0] * state[0] + state[1] * state[1] + state[2] * state[2];
        return -TwoBodyOrbit.MU / (squared * Math.sqrt(squared));
    }
}
