package io.nearpass.astro;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Adds the velocity errors that position errors imply (Chen et al. 2017, 2.4.2). An object that is ahead is also
 * falling, one that is high is slow, and what swings in position swings in velocity a quarter of an orbit apart. So the
 * sigmas stay about as they are around the orbit, where independent velocity errors would make them explode. Safe
 * across threads.
 */
public final class ConsistentCovariance {
    /** Correlations stop short of 1, so that the matrix stays positive definite. */
    private static final double TIGHTNESS = 0.99;

    private ConsistentCovariance() {}

    /** Returns the 6×6 covariance for a state whose position has a covariance along the RTN axes. */
    public static Covariance of(ObjectState state, Covariance position) {
        double rate = KeplerMotion.MU
                / state.position().getNormSq()
                / state.velocity().getNorm();
        RtnAxes path = StateVectors.alongVelocity(state.position(), state.velocity());
        double across = Math.max(0, position.varianceAlong(path.radial()));
        double along = Math.max(0, position.varianceAlong(path.transverse()));
        // An error in eccentricity moves the object in-track by twice what it does in radius (eq. 2.103).
        double swing = along > 0 ? Math.min(2 * across / along, TIGHTNESS * Math.sqrt(across / along)) : 0;
        RealMatrix map = MatrixUtils.createRealMatrix(6, 3);
        map.setSubMatrix(MatrixUtils.createRealIdentityMatrix(3).getData(), 0, 0);
        map.setRow(3, path.transverse().scalarMultiply(rate * (swing - 1)).toArray());
        map.setRow(4, path.radial().scalarMultiply(-rate).toArray());
        RealMatrix full = StateVectors.mapped(map, StateVectors.matrix(position.positionOnly()));
        full.addToEntry(3, 3, rate * rate * (across - swing * swing * along));
        full.addToEntry(4, 4, rate * rate * across * (1 - TIGHTNESS * TIGHTNESS));
        full.addToEntry(5, 5, rate * rate * position.get(2, 2));
        return Covariance.inRtn(full.getData());
    }
}
