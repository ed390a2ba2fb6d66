package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.astro.Passage;
import io.nearpass.astro.StateVectors;
import java.util.Arrays;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/**
 * Statistical linearisation (Chen et al. 2017, eq. 2.27): the mean follows the expected force, and the covariance the
 * force's expected slope N. A root L of the covariance is integrated in its place, by L' = N L. The expectations are
 * taken at √3 sigma along the columns of L, which needs no inverse and no second derivatives.
 */
@Component(service = CovarianceModel.class, property = "service.ranking:Integer=-20")
@Provider(id = "cadet", description = "From epoch by statistical linearisation")
public final class CadetCovariance extends PropagatedCovariance {
    private static final int SIZE = Passage.SIZE;
    private static final double SPREAD = SigmaPointCovariance.SPREAD;

    @Override
    RealMatrix carry(EpochErrors errors, CovarianceQuery query, Consumer<Finding> findings) {
        Passage passage = errors.passage();
        RealMatrix root = errors.root();
        // The mean, and then each column of L.
        double[] start = new double[SIZE * (1 + EpochErrors.SIZE)];
        for (int j = 0; j < EpochErrors.SIZE; j++) {
            System.arraycopy(root.getColumn(j), 0, start, SIZE * (j + 1), SIZE);
        }
        double[] end = passage.integrate((node, y, into) -> rates(passage, node, y, into), start, 0, passage.steps());
        RealMatrix carried = MatrixUtils.createRealMatrix(6, EpochErrors.SIZE);
        for (int j = 0; j < EpochErrors.SIZE; j++) {
            carried.setColumn(j, Arrays.copyOfRange(end, SIZE * (j + 1), SIZE * (j + 1) + 6));
        }
        return StateVectors.mapped(passage.endToLocal(), carried.multiplyTransposed(carried));
    }

    private static void rates(Passage passage, int node, double[] y, double[] into) {
        double[] centre = ratesAt(passage, node, y, 0, 0);
        System.arraycopy(centre, 0, into, 0, SIZE);
        for (int column = SIZE; column < y.length; column += SIZE) {
            double[] ahead = ratesAt(passage, node, y, column, SPREAD);
            double[] behind = ratesAt(passage, node, y, column, -SPREAD);
            for (int i = 0; i < SIZE; i++) {
                into[i] += (ahead[i] + behind[i] - 2 * centre[i]) / (2 * SPREAD * SPREAD);
                into[column + i] = (ahead[i] - behind[i]) / (2 * SPREAD);
            }
        }
    }

    private static double[] ratesAt(Passage passage, int node, double[] y, int column, double sigmas) {
        double[] point = new double[SIZE];
        Arrays.setAll(point, i -> y[i] + sigmas * y[column + i]);
        double[] rates = new double[SIZE];
        passage.rates(node, point, rates);
        return rates;
    }
}
