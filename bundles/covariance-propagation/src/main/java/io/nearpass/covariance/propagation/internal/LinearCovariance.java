package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.astro.Passage;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/** Φ P Φᵀ, with the state transition matrix of the trajectory's own forces. */
@Component(service = CovarianceModel.class, property = "service.ranking:Integer=-1")
@Provider(id = "linear", description = "From epoch by the state transition matrix")
public final class LinearCovariance extends PropagatedCovariance {
    @Override
    RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings) {
        RealMatrix transition = MatrixUtils.createRealMatrix(6, Passage.SIZE);
        for (int j = 0; j < EpochErrors.SIZE; j++) {
            transition.setColumnVector(j, Sensitivity.column(errors.passage(), j));
        }
        RealMatrix root = errors.passage().endToLocal().multiply(transition).multiply(errors.root());
        return root.multiplyTransposed(root);
    }
}
