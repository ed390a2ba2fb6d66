package io.nearpass.api.engine;

import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.AnomalyReport;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.PcOptions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.orekit.time.AbsoluteDate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Assesses conjunctions and screens catalogues with whichever providers are installed at the time. Safe across
 * threads.
 *
 * <p>A provider that a request names is never replaced by another: if it is absent, the call throws {@link
 * UnknownProviderException}. Any other failure costs only the item concerned, and is reported in its result.
 */
@ProviderType
public interface ConjunctionService {
    /** Returns the risk of the conjunction that a message describes. */
    Assessment assess(ConjunctionMessage message, AssessmentOptions options);

    /**
     * Returns the risk of a conjunction exactly as given. Of the options, only the estimator and its {@link
     * PcOptions} apply.
     */
    Assessment assess(Conjunction conjunction, AssessmentOptions options);

    /** Does the same for a conjunction that is only supposed, such as one after a burn. No listener hears of it. */
    Assessment explore(Conjunction conjunction, AssessmentOptions options);

    /** Assesses a message for a second look, of which no listener hears. */
    Assessment explore(ConjunctionMessage message, AssessmentOptions options);

    /** Returns a message's assessment by each installed estimator, by id and in order of preference. */
    Map<String, Assessment> compare(ConjunctionMessage message, AssessmentOptions options);

    /**
     * Finds and assesses close approaches, and passes them to the sink one at a time, in an order that depends on the
     * request alone.
     *
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     * @throws NearpassException if the screening as a whole fails
     */
    ScreeningSummary screen(ScreeningRequest request, Consumer<ScreenedApproach> sink, Monitor monitor);

    /**
     * Returns an object's trajectory over as much of a window as its data support. Of the options, the propagator
     * applies.
     *
     * @throws NearpassException if the orbit cannot be propagated at all
     */
    Trajectory propagate(OrbitData orbit, TimeSpan window, AssessmentOptions options);

    /**
     * Returns an object's state and covariance at each of some times. Of the options, the propagator, the covariance
     * model (by default {@code auto}), its inputs and the primary's scale apply.
     *
     * @throws NearpassException if the orbit cannot be propagated at all
     */
    List<Prediction> predict(OrbitData orbit, List<AbsoluteDate> dates, AssessmentOptions options);

    /** Returns what is abnormal in the history of each object among some element sets, which may come in any order. */
    List<AnomalyReport> anomalies(Collection<ElementSet> sets, AnomalyOptions options);

    /**
     * Checks options before any work is done.
     *
     * @throws UnknownProviderException if they name a provider that is not installed
     */
    void check(AssessmentOptions options);

    /** Returns the providers installed now, by kind and then in order of preference. */
    List<ProviderDescription> providers();
}
