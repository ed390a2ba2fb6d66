package io.nearpass.api.engine;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.orbit.ObjectState;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;

/**
 * An object at one time, as propagated. Immutable.
 *
 * @param state in EME2000, with the covariance if the model gave one; absent where the trajectory does not reach
 * @param covarianceModel the provider of that covariance
 * @param findings assumptions, and why the state or its covariance is missing
 */
public record Prediction(
        AbsoluteDate date, Optional<ObjectState> state, Optional<ProviderId> covarianceModel, List<Finding> findings) {
    /** Copies the list. */
    public Prediction {
        findings = List.copyOf(findings);
    }
}
