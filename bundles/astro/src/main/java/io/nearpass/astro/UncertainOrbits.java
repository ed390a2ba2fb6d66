package io.nearpass.astro;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * The two orbits of a conjunction, with errors that are Gaussian in equinoctial elements and so follow the curve of
 * each orbit (Hall 2021). A vector z of twelve standard normals picks one {@link OrbitPair}. Immutable.
 */
public final class UncertainOrbits {
    /** The length of z. */
    public static final int DIMENSION = 12;

    /** A negative eigenvalue smaller than this comes from the rounding of a printed covariance. */
    private static final double ROUNDING = 1e-6;

    private final LocalElements primary;
    private final LocalElements secondary;
    private final double[][] root;
    private final List<Finding> findings;

    private UncertainOrbits(Conjunction conjunction) {
        primary = new LocalElements(conjunction.primary());
        secondary = new LocalElements(conjunction.secondary());
        double[][] joint = Rows.zeros(DIMENSION, DIMENSION);
        mapBlock(joint, 0, 0, primary, rtnCovariance(conjunction.primary())::get, primary);
        mapBlock(joint, 6, 6, secondary, rtnCovariance(conjunction.secondary())::get, secondary);
        conjunction.crossCovariance().ifPresent(cross -> mapBlock(joint, 0, 6, primary, cross::get, secondary));
        CovarianceRoot factored = CovarianceRoot.of(joint);
        root = factored.toArray();
        OptionalDouble clipped = factored.clippedEigenvalue();
        findings = clipped.isPresent() ? List.of(repair(clipped.getAsDouble())) : List.of();
    }

    /**
     * Maps a conjunction's states and covariances to elements.
     *
     * @throws NearpassException if an object lacks a 6×6 covariance, or is not on a closed orbit
     */
    public static UncertainOrbits of(Conjunction conjunction) {
        return new UncertainOrbits(conjunction);
    }

    /** Returns the repairs that the covariance needed. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the shorter of the two orbital periods, in seconds. */
    public double period() {
        return 2 * Math.PI / Math.max(primary.elements[0], secondary.elements[0]);
    }

    /** Returns the orbits that z picks; all zeros pick the nominal ones. */
    public OrbitPair at(double[] z) {
        double[] elements = new double[DIMENSION];
        for (int i = 0; i < DIMENSION; i++) {
            elements[i] = (i < 6 ? primary.elements[i] : secondary.elements[i - 6]) + Rows.dot(root[i], z);
        }
        return new OrbitPair(
                new TwoBodyOrbit(elements, 0, primary.axes), new TwoBodyOrbit(elements, 6, secondary.axes), root);
    }

    private static Covariance rtnCovariance(ObjectState state) {
        return state.rtnCovariance()
                .filter(Covariance::hasVelocity)
                .orElseThrow(() -> new NearpassException(
                        "covariance.position-only", "object " + state.object() + " has no velocity covariance"));
    }

    /** Writes A C Bᵀ and its mirror image, for the partials A and B of two objects' elements. */
    private static void mapBlock(
            double[][] joint, int row, int column, LocalElements left, Block block, LocalElements right) {
        double[] half = new double[6];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                half[j] = 0;
                for (int k = 0; k < 6; k++) {
                    half[j] += left.partials[i][k] * block.get(k, j);
                }
            }
            for (int j = 0; j < 6; j++) {
                joint[row + i][column + j] = Rows.dot(half, right.partials[j]);
                joint[column + j][row + i] = joint[row + i][column + j];
            }
        }
    }

    private static Finding repair(double eigenvalue) {
        String message = String.format(
                Locale.ROOT,
                "the covariance is not positive definite; eigenvalues down to %.1e (of a unit diagonal) were clipped",
                eigenvalue);
        return eigenvalue < -ROUNDING
                ? Finding.warning("covariance.repaired", message)
                : Finding.note("covariance.repaired", message);
    }

    private interface Block {
        double get(int row, int column);
    }
}
