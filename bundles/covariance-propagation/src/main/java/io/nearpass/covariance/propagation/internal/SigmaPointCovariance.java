package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.osgi.service.component.annotations.Component;

/**
 * Two points on each axis of the initial errors, at √3 sigma, which matches a Gaussian's fourth moment. The covariance
 * is a sum of squares of their first and second differences (Nørgaard's form of the unscented transform), so it cannot
 * turn indefinite.
 */
@Component(service = CovarianceModel.class, property = "service.ranking:Integer=-20")
@Provider(id = "sigma-point", description = "From epoch by sigma points")
public final class SigmaPointCovariance extends PropagatedCovariance {
    static final double SPREAD = Math.sqrt(3);

    @Override
    RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings) {
        RealMatrix root = errors.root();
        RealMatrix covariance = MatrixUtils.createRealMatrix(6, 6);
        for (int j = 0; j < EpochErrors.SIZE; j++) {
            RealVector ahead = errors.carry(root.getColumnVector(j).mapMultiply(SPREAD));
            RealVector behind = errors.carry(root.getColumnVector(j).mapMultiply(-SPREAD));
            RealVector slope = ahead.subtract(behind).mapDivide(2 * SPREAD);
            RealVector bend = ahead.add(behind).mapDivide(Math.sqrt(2) * SPREAD * SPREAD);
            covariance = covariance.add(slope.outerProduct(slope)).add(bend.outerProduct(bend));
        }
        return covariance;
    }
}
