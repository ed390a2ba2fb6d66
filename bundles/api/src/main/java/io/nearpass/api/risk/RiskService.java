package io.nearpass.api.risk;

import io.nearpass.api.NearpassException;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Analyses conjunctions beyond their Pc. Safe across threads. */
@ProviderType
public interface RiskService {
    /** Returns all that can be said of one message. */
    Explanation explain(ConjunctionMessage message, AssessmentOptions options, PlaneIntegral integral);

    /** Sorts messages into events, in order of TCA, and explains the latest message of each. */
    List<EventReport> explain(List<ConjunctionMessage> messages, AssessmentOptions options, PlaneIntegral integral);

    /**
     * Returns the confidence that the Pc will be below a threshold after the next update (Vincent 2016, section 2).
     *
     * @throws NearpassException if the conjunction has no covariance or no encounter plane
     */
    Forecast forecast(Conjunction conjunction, ForecastOptions options);

    /** Returns by how many seconds the TCAs of two messages of one event may differ. */
    double eventTolerance();
}
