package io.nearpass.covariance.correlation.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.covariance.CorrelationEstimate;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CorrelationQuery;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.pc.Conjunction;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * The density error that both objects share, from the sensitivities that come with them (Casali et al. 2018, eq. 11).
 */
@Component
@Provider(id = "density", description = "A shared density error, from the message's DCP data")
public final class DensityCorrelation implements CorrelationModel {
    @Override
    public CorrelationEstimate correlation(CorrelationQuery query) {
        Conjunction conjunction = query.conjunction();
        Optional<DensitySensitivity> primary =
                conjunction.primary().attachments().get(DensitySensitivity.class);
        Optional<DensitySensitivity> secondary =
                conjunction.secondary().attachments().get(DensitySensitivity.class);
        if (primary.isEmpty() || secondary.isEmpty()) {
            return CorrelationEstimate.none(
                    "correlation.no-data",
                    "object " + (primary.isEmpty() ? conjunction.primary() : conjunction.secondary()).object()
                            + " has no density sensitivity (DCP data), so the errors count as independent");
        }
        return SharedDensity.of(conjunction, primary.get(), secondary.get(), List.of());
    }
}
