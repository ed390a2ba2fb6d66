package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.testkit.CovarianceModelContract;
import java.util.List;
import java.util.stream.IntStream;

class ContractTest extends CovarianceModelContract {
    @Override
    protected CovarianceModel model() {
        return new LinearCovariance();
    }

    @Override
    protected List<CovarianceQuery> queries() {
        return IntStream.range(0, 4)
                .mapToObj(orbit -> Orbits.after(orbit == 0 ? -7200 : 7200, Orbits.chen(orbit), Orbits.NUMERICAL))
                .toList();
    }
}
