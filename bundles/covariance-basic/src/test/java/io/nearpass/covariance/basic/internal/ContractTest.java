package io.nearpass.covariance.basic.internal;

import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.testkit.CovarianceModelContract;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class OfMessage extends CovarianceModelContract {
        @Override
        protected CovarianceModel model() {
            return new MessageCovariance();
        }
    }

    @Nested
    class OfFixed extends CovarianceModelContract {
        @Override
        protected CovarianceModel model() {
            return new FixedCovariance("10", "200", "30");
        }

        @Override
        protected Optional<Vector3D> reference(CovarianceQuery query) {
            return Optional.of(new Vector3D(10, 200, 30));
        }
    }
}
