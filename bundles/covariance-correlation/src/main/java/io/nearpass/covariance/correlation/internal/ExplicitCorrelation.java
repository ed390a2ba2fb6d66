package io.nearpass.covariance.correlation.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CorrelationEstimate;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CorrelationQuery;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.astro.CovarianceRoot;
import java.util.List;
import java.util.Locale;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/**
 * The cross-covariance that the user gives (Coppola et al. 2004, eq. 2). One of positions alone gets the velocity terms
 * that follow from each object's own covariance: zeros there would contradict it.
 */
@Component(property = "service.ranking:Integer=-20")
@Provider(id = "explicit", description = "A cross-covariance that the user gives")
public final class ExplicitCorrelation implements CorrelationModel {
    /** A negative eigenvalue of the correlation matrix that is smaller than this comes from printed numbers. */
    private static final double ROUNDING = 1e-6;

    @Override
    public CorrelationEstimate correlation(CorrelationQuery query) {
        Conjunction conjunction = query.conjunction();
        CrossCovariance given = query.inputs()
                .get(CrossCovariance.class)
                .orElseThrow(() -> new NearpassException(
                        "correlation.no-data", "the explicit correlation needs a cross-covariance, and none is given"));
        CrossCovariance cross = completed(given, conjunction);
        double least = leastEigenvalue(conjunction.withCrossCovariance(cross));
        if (least < leastEigenvalue(conjunction) - ROUNDING) {
            throw new NearpassException(
                    "correlation.indefinite",
                    String.format(
                            Locale.ROOT,
                            "the cross-covariance is more than the two covariances allow: it gives their joint"
                                    + " correlation matrix the negative eigenvalue %.3g",
                            least));
        }
        return CorrelationEstimate.of(cross, List.of());
    }

    private static CrossCovariance completed(CrossCovariance given, Conjunction conjunction) {
        RealMatrix whole = MatrixUtils.createRealMatrix(given.toArray());
        RealMatrix positions = whole.getSubMatrix(0, 2, 0, 2);
        if (!conjunction.hasVelocityCovariance()) {
            return CrossCovariance.inRtn(positions.getData());
        }
        boolean hasVelocity = whole.getSubMatrix(3, 5, 0, 5).getNorm1() > 0
                || whole.getSubMatrix(0, 2, 3, 5).getNorm1() > 0;
        return hasVelocity
                ? given
                : CrossCovariance.inRtn(Positions.regression(conjunction.primary())
                        .multiply(positions)
                        .multiplyTransposed(Positions.regression(conjunction.secondary()))
                        .getData());
    }

    private static double leastEigenvalue(Conjunction conjunction) {
        return Math.min(
                0,
                CovarianceRoot.of(conjunction.jointCovariance())
                        .clippedEigenvalue()
                        .orElse(0));
    }
}
