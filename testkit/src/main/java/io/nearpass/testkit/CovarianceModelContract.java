package io.nearpass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the engine relies on in a {@link CovarianceModel}. {@link Covariance} itself is always symmetric and finite. */
@Timeout(300)
public abstract class CovarianceModelContract {
    /** For subclasses. */
    protected CovarianceModelContract() {}

    /** Returns the model to test. */
    protected abstract CovarianceModel model();

    /** Returns queries for which the model has a covariance: by default, states that come with one. */
    protected List<CovarianceQuery> queries() {
        return LongStream.range(0, 4)
                .mapToObj(seed -> new CovarianceQuery(Encounters.straight(seed).primary(), Optional.empty()))
                .toList();
    }

    /** Returns the radial, in-track and cross-track sigmas for a query by an independent method, if there is one. */
    protected Optional<Vector3D> reference(CovarianceQuery query) {
        return Optional.empty();
    }

    /** Returns the share by which a sigma may differ from the reference. */
    protected double tolerance() {
        return 0.03;
    }

    @Test
    void givesACovarianceThatRealErrorsCanHave() {
        CovarianceModel model = model();
        for (CovarianceQuery query : queries()) {
            Covariance rtn = query.state()
                    .withCovariance(model.covariance(query).covariance().orElseThrow())
                    .rtnCovariance()
                    .orElseThrow();
            double[][] correlation = rtn.toArray();
            for (int i = 0; i < rtn.size(); i++) {
                assertTrue(rtn.get(i, i) > 0, "a variance is not positive");
                for (int j = 0; j < rtn.size(); j++) {
                    correlation[i][j] /= Math.sqrt(rtn.get(i, i) * rtn.get(j, j));
                }
            }
            double[] eigenvalues =
                    new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(correlation)).getEigenvalues();
            assertTrue(Arrays.stream(eigenvalues).allMatch(value -> value > -1e-9), "an eigenvalue is negative");
            reference(query)
                    .ifPresent(sigmas -> IntStream.range(0, 3)
                            .forEach(i -> assertEquals(
                                    1, Math.sqrt(rtn.get(i, i)) / sigmas.toArray()[i], tolerance(), "sigma")));
        }
    }

    @Test
    void givesTheSameOnEveryThread() throws InterruptedException, ExecutionException {
        CovarianceModel model = model();
        Checks.sameAcrossThreads(queries(), query -> model.covariance(query).covariance());
    }

    @Test
    void givesAReasonOrAWarningForAnObjectOfWhichNothingIsKnown() {
        ObjectState stranger = Encounters.state("unknown", new Vector3D(7e6, 0, 0), new Vector3D(0, -7546, 0));
        Checks.resultOrReason(() -> model().covariance(new CovarianceQuery(stranger, Optional.empty())))
                .ifPresent(estimate ->
                        assertFalse(estimate.findings().isEmpty(), "no word of what was assumed or lacking"));
    }
}
