package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.ParameterCovariance;
import io.nearpass.astro.ConsistentCovariance;
import io.nearpass.astro.CovarianceRoot;
import io.nearpass.astro.Passage;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.time.AbsoluteDate;

/**
 * The errors of a state at its epoch, and the forces that carry them to a later time.
 *
 * @param covariance 8×8, of position and velocity along the RTN axes and of the shares of drag and radiation pressure
 */
record EpochErrors(ObjectState start, AbsoluteDate end, Passage passage, RealMatrix covariance) {
    /** How many errors there are. */
    static final int SIZE = 8;

    /** Returns the errors of a state that has a covariance. One of position alone is completed, with a warning. */
    static EpochErrors of(ObjectState start, AbsoluteDate end, Dynamics dynamics, Consumer<Finding> findings) {
        Covariance given = start.rtnCovariance().orElseThrow();
        if (!given.hasVelocity()) {
            given = ConsistentCovariance.of(start, given);
            findings.accept(Finding.warning(
                    "covariance.completed",
                    "the velocity errors of object " + start.object() + " are inferred from its position errors"));
        }
        RealMatrix covariance = MatrixUtils.createRealMatrix(SIZE, SIZE);
        covariance.setSubMatrix(given.toArray(), 0, 0);
        start.attachments().get(ParameterCovariance.class).ifPresent(rows -> {
            for (List<Double> row : List.of(rows.drag(), rows.radiation())) {
                for (int j = 0; j < row.size(); j++) {
                    covariance.setEntry(row.size() - 1, j, row.get(j));
                    covariance.setEntry(j, row.size() - 1, row.get(j));
                }
            }
        });
        if (CovarianceRoot.of(covariance.getData()).clippedEigenvalue().orElse(0) < -1e-4) {
            findings.accept(Finding.warning(
                    "covariance.repaired",
                    "the covariance of object " + start.object() + " at its epoch is not positive definite, so its"
                            + " negative eigenvalues were clipped"));
        }
        return new EpochErrors(start, end, new Passage(dynamics, start.epoch(), end), covariance);
    }

    /** Returns L, whose product with eight standard normals is a deviation at the start of the passage. */
    RealMatrix root() {
        RealMatrix toInertial = MatrixUtils.createRealMatrix(Passage.SIZE, SIZE);
        toInertial.setSubMatrix(MatrixUtils.createRealIdentityMatrix(SIZE).getData(), 0, 0);
        toInertial.setSubMatrix(passage.startToLocal().transpose().getData(), 0, 0);
        return toInertial.multiply(MatrixUtils.createRealMatrix(
                CovarianceRoot.of(covariance.getData()).toArray()));
    }

    /** Returns the error of position and velocity at the end, along the RTN axes there. */
    RealVector carry(RealVector deviation) {
        Monitor.NONE.checkCancelled();
        return passage.endToLocal().operate(new ArrayRealVector(passage.carry(deviation.toArray()), 0, 6));
    }
}
