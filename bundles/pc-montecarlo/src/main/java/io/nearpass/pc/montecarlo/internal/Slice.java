package io.nearpass.pc.montecarlo.internal;

import io.nearpass.astro.OrbitPair;
import io.nearpass.astro.RelativeState;
import io.nearpass.astro.Rows;
import io.nearpass.astro.UncertainOrbits;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The orbits z = Q u + w at one time, for a fixed w. Q is an orthonormal basis of the three directions in z that move
 * the relative position, so that u is standard normal and can steer it anywhere. For one thread.
 */
final class Slice {
    private static final int MAX_ROUNDS = 12;

    /** Newton's method has settled when its next step in u is shorter than this. */
    private static final double TOLERANCE = 1e-4;

    /** A linearisation takes about as long as this many plain evaluations. */
    private static final int ROUND_WORK = 6;

    private final UncertainOrbits orbits;
    private final double time;
    private final double[][] basis = new double[3][];
    private final double[] rest;
    private long work;

    /**
     * The orbits at one u, and the linear model about them.
     *
     * @param spread the partials of the relative position by u
     * @param whitening their inverse
     * @param drift the partials of the relative velocity by u
     */
    record Point(Vector3D u, OrbitPair pair, RelativeState state, Matrix3 spread, Matrix3 whitening, Matrix3 drift) {
        /** Returns the change in u that moves the position to a target. */
        Vector3D stepTo(Vector3D target) {
            return whitening.times(target.subtract(state.position()));
        }

        Vector3D meanPosition() {
            return state.position().subtract(spread.times(u));
        }
    }

    /** Takes Q from the position rows of a Jacobian, and w from twelve standard normals. */
    Slice(UncertainOrbits orbits, double time, double[][] jacobian, double[] normals) {
        this.orbits = orbits;
        this.time = time;
        for (int i = 0; i < 3; i++) {
            // Twice, because a long thin covariance has rows that are nearly parallel.
            double[] row = outside(outside(jacobian[i], i), i);
            basis[i] = new double[row.length];
            Rows.add(1 / Math.sqrt(Rows.dot(row, row)), row, basis[i]);
        }
        rest = outside(normals, 3);
    }

    /** Returns the u of a z. */
    Vector3D project(double[] z) {
        return Matrix3.image(basis, 0, z);
    }

    /** Solves for the u that puts the relative position within a distance of a target, or gives null. */
    @Nullable
    Point reach(Vector3D target, double within, Vector3D guess) {
        Vector3D u = guess;
        for (int round = 0; round < MAX_ROUNDS && !u.isNaN(); round++) {
            Point point = at(u);
            Vector3D step = point.stepTo(target);
            if (step.getNorm() < TOLERANCE && point.state().position().distance(target) < within) {
                return point;
            }
            u = u.add(step);
        }
        return null;
    }

    /** Returns the {@link Tally#work()} done so far. */
    long work() {
        return work;
    }

    private Point at(Vector3D u) {
        work += ROUND_WORK;
        double[] z = rest.clone();
        Rows.add(1, Rows.along(u, basis, 0), z);
        OrbitPair pair = orbits.at(z);
        double[][] jacobian = new double[6][UncertainOrbits.DIMENSION];
        RelativeState state = pair.linearize(time, jacobian);
        Matrix3 spread = Matrix3.restricted(jacobian, 0, basis);
        return new Point(u, pair, state, spread, spread.inverse(), Matrix3.restricted(jacobian, 3, basis));
    }

    /** Returns the part of a vector that is normal to the first few basis vectors. */
    private double[] outside(double[] vector, int count) {
        double[] part = vector.clone();
        for (int i = 0; i < count; i++) {
            Rows.add(-Rows.dot(basis[i], part), basis[i], part);
        }
        return part;
    }
}
