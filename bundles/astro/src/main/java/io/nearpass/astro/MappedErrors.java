package io.nearpass.astro;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.utils.PVCoordinates;

/**
 * An object in another state, whose errors are a linear map of those that it had. Its matrix is shared, and must not be
 * changed by any thread.
 *
 * @param map 6×6, from the old RTN axes to the new
 */
public record MappedErrors(ObjectState state, RealMatrix map) {
    /** Returns an object whose errors along its RTN axes are multiplied by three factors. */
    public static MappedErrors scaled(ObjectState state, Vector3D factors) {
        double[] each = StateVectors.toArray(new PVCoordinates(factors, factors));
        return new MappedErrors(state, MatrixUtils.createRealDiagonalMatrix(each));
    }

    /** Returns an object that keeps its errors along its RTN axes. */
    public static MappedErrors kept(ObjectState state) {
        return scaled(state, new Vector3D(1, 1, 1));
    }

    /**
     * Returns the conjunction of two such objects, with the covariances and cross-covariance of the original mapped.
     */
    public static Conjunction conjunction(Conjunction original, MappedErrors primary, MappedErrors secondary) {
        Conjunction mapped = Conjunction.of(
                primary.from(original.primary()), secondary.from(original.secondary()), original.hardBodyRadius());
        return original.crossCovariance()
                .map(cross -> primary.map
                        .multiply(MatrixUtils.createRealMatrix(cross.toArray()))
                        .multiplyTransposed(secondary.map))
                .map(cross -> mapped.withCrossCovariance(CrossCovariance.inRtn(cross.getData())))
                .orElse(mapped);
    }

    private ObjectState from(ObjectState original) {
        return original.rtnCovariance()
                .map(old -> StateVectors.mapped(
                        old.hasVelocity() ? map : map.getSubMatrix(0, 2, 0, 2), StateVectors.matrix(old)))
                .map(matrix -> state.withCovariance(Covariance.inRtn(matrix.getData())))
                .orElseGet(state::withoutCovariance);
    }
}
