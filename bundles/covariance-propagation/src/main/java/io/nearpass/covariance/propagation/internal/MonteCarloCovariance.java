package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.pc.PcOptions;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.osgi.service.component.annotations.Component;

/**
 * The covariance of a cloud of samples. They come in opposite pairs, and are stretched to have exactly the initial
 * covariance, so that only what is nonlinear is left to chance.
 */
@Component(service = CovarianceModel.class, property = "service.ranking:Integer=-20")
@Provider(id = "monte-carlo", description = "From epoch by 1,000 samples")
public final class MonteCarloCovariance extends PropagatedCovariance {
    private static final int PAIRS = 500;

    @Override
    RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings) {
        SplittableRandom random = new SplittableRandom(
                query.inputs().get(PcOptions.class).orElse(PcOptions.DEFAULT).seed());
        RealMatrix normals = MatrixUtils.createRealMatrix(EpochErrors.SIZE, PAIRS);
        normals.mapToSelf(zero -> random.nextGaussian());
        RealMatrix spread =
                new CholeskyDecomposition(normals.multiplyTransposed(normals).scalarMultiply(1.0 / PAIRS)).getL();
        RealMatrix samples = errors.root().multiply(MatrixUtils.inverse(spread)).multiply(normals);
        RealMatrix squares = MatrixUtils.createRealMatrix(6, 6);
        RealVector sum = new ArrayRealVector(6);
        for (int i = 0; i < 2 * PAIRS; i++) {
            RealVector error = errors.carry(samples.getColumnVector(i / 2).mapMultiply(i % 2 == 0 ? 1 : -1));
            squares = squares.add(error.outerProduct(error));
            sum = sum.add(error);
        }
        return squares.subtract(sum.outerProduct(sum).scalarMultiply(0.5 / PAIRS))
                .scalarMultiply(0.5 / PAIRS);
    }
}
