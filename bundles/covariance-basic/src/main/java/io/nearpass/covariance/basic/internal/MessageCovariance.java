package io.nearpass.covariance.basic.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import org.osgi.service.component.annotations.Component;

/** The covariance that came with the state. */
@Component
@Provider(id = "message", description = "The covariance that the message gives")
public final class MessageCovariance implements CovarianceModel {
    @Override
    public CovarianceEstimate covariance(CovarianceQuery query) {
        return query.state()
                .covariance()
                .map(CovarianceEstimate::of)
                .orElseGet(() -> CovarianceEstimate.none("covariance.missing", "it comes with no usable covariance"));
    }
}
