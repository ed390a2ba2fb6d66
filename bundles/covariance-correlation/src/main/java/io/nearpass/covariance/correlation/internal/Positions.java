package io.nearpass.covariance.correlation.internal;

import io.nearpass.api.orbit.ObjectState;
import io.nearpass.astro.StateVectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The position part of an object's covariance, along its RTN axes. */
final class Positions {
    private Positions() {}

    /** Returns its inverse, or its pseudo-inverse if it is singular. */
    static RealMatrix inverse(ObjectState state) {
        RealMatrix position =
                StateVectors.matrix(state.rtnCovariance().orElseThrow().positionOnly());
        return new SingularValueDecomposition(position).getSolver().getInverse();
    }

    /** Returns the 6×3 matrix that gives the most likely error of position and velocity for an error of position. */
    static RealMatrix regression(ObjectState state) {
        RealMatrix covariance = StateVectors.matrix(state.rtnCovariance().orElseThrow());
        RealMatrix map = MatrixUtils.createRealMatrix(6, 3);
        map.setSubMatrix(MatrixUtils.createRealIdentityMatrix(3).getData(), 0, 0);
        if (covariance.getRowDimension() == 6) {
            map.setSubMatrix(
                    covariance.getSubMatrix(3, 5, 0, 2).multiply(inverse(state)).getData(), 3, 0);
        }
        return map;
    }
}
