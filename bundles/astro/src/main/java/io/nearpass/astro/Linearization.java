package io.nearpass.astro;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The relative state at one time as a linear function of z, and so as a Gaussian: exact at the z about which it was
 * taken. Immutable.
 */
public final class Linearization {
    private static final int MAX_ROUNDS = 30;
    private static final double TOLERANCE = 1e-3;

    private final double[] z;
    private final RelativeState state;
    private final double[][] jacobian = Rows.zeros(6, UncertainOrbits.DIMENSION);
    private final double radius;

    /** The Cholesky factor of the position covariance, widened by that of a point in the hard body. */
    private final double[][] blurred = Rows.zeros(3, 3);

    private Linearization(UncertainOrbits orbits, double radius, double[] z, double time) {
        this.z = z;
        this.radius = radius;
        state = orbits.at(z).linearize(time, jacobian);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = Rows.dot(jacobian[i], jacobian[j]) - Rows.dot(blurred[i], blurred[j]);
                blurred[i][j] = i == j ? Math.sqrt(Math.max(rest, 0) + radius * radius / 5) : rest / blurred[j][j];
            }
        }
    }

    /** Linearises about the nominal orbits, which is the Cartesian Gaussian under two-body motion. */
    public static Linearization nominal(UncertainOrbits orbits, double radius, double time) {
        return new Linearization(orbits, radius, new double[UncertainOrbits.DIMENSION], time);
    }

    /**
     * Linearises about the most likely orbits that meet at a time, searching from a given z. To meet is to be within
     * about a hard-body radius, since to hit its very centre may be far less likely than any collision.
     *
     * @return nothing if the search does not settle, as happens where no plausible orbits meet
     */
    public static Optional<Linearization> likeliest(
            UncertainOrbits orbits, double radius, double time, double[] start) {
        double[] z = start.clone();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Linearization here = new Linearization(orbits, radius, z, time);
            double[] next = here.shortestHit();
            double[] change = next.clone();
            Rows.add(-1, z, change);
            double moved = Rows.dot(change, change);
            if (moved < TOLERANCE * TOLERANCE) {
                return Optional.of(here);
            }
            if (Double.isNaN(moved)) {
                break;
            }
            z = next;
        }
        return Optional.empty();
    }

    /** Returns the time, in seconds from TCA. */
    public double time() {
        return state.time();
    }

    /** Returns the z about which this was taken. */
    public double[] z() {
        return z.clone();
    }

    /** Returns the relative state at that z. */
    public RelativeState state() {
        return state;
    }

    /** Returns the partials of position and velocity by z, as 6 rows of 12. The covariance is J Jᵀ. */
    public double[][] jacobian() {
        return Arrays.stream(jacobian).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the Gaussian's mean position. */
    public Vector3D meanPosition() {
        return state.position().subtract(shift(0));
    }

    /** Returns the Gaussian's mean velocity. */
    public Vector3D meanVelocity() {
        return state.velocity().subtract(shift(3));
    }

    /** Returns the rate of entries into the hard body and the probability of lying in it. */
    public SphereFlux flux() {
        return new SphereFlux(meanPosition(), meanVelocity(), jacobian, radius);
    }

    /**
     * Returns, up to a constant, the log of the density at the hard body, blurred over its size. This is smooth in
     * time and cheap, is high wherever the entry rate is, and falls off more slowly.
     */
    double nearness() {
        double[] whitened = whiten(meanPosition());
        return -Rows.dot(whitened, whitened) / 2 - Math.log(blurred[0][0] * blurred[1][1] * blurred[2][2]);
    }

    /** Returns how many seconds the relative motion takes to cross one sigma of the blurred density. */
    double timeScale() {
        double[] whitened = whiten(state.velocity());
        return 1 / Math.sqrt(Rows.dot(whitened, whitened));
    }

    private Vector3D shift(int row) {
        return new Vector3D(Rows.dot(jacobian[row], z), Rows.dot(jacobian[row + 1], z), Rows.dot(jacobian[row + 2], z));
    }

    private double[] whiten(Vector3D vector) {
        double[] given = vector.toArray();
        double[] whitened = new double[3];
        for (int i = 0; i < 3; i++) {
            whitened[i] = (given[i] - Rows.dot(blurred[i], whitened)) / blurred[i][i];
        }
        return whitened;
    }

    private double[] shortestHit() {
        double[] w = whiten(meanPosition().negate());
        double third = w[2] / blurred[2][2];
        double second = (w[1] - blurred[2][1] * third) / blurred[1][1];
        double first = (w[0] - blurred[1][0] * second - blurred[2][0] * third) / blurred[0][0];
        return Rows.along(new Vector3D(first, second, third), jacobian, 0);
    }
}
