package io.nearpass.api.history;

import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import java.util.Collection;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Fits and tests error models. A history may hold any number of objects in any order, and each result lists them by
 * id. A span is the longest prediction of interest, in seconds. Safe across threads.
 */
@ProviderType
public interface HistoryService {
    /** The usual span: ten days. */
    double DEFAULT_SPAN = 10 * 86_400;

    /** The key of a finding that a prediction could not be held against the truth. */
    String LEFT_OUT = "realism.left-out";

    /** Returns each object's model, or why it has none. */
    List<HistoryFit> fit(Collection<ElementSet> history, double span);

    /** Returns the same models, each of which is fitted when it is first asked for. */
    ErrorModels onDemand(Collection<ElementSet> history, double span);

    /** Returns the median model of each orbit regime in a history. Its object is the name of the regime. */
    List<HistoryFit> fitRegimes(Collection<ElementSet> history, double span);

    /** Judges models by a history, which should be later than the one to which they were fitted. */
    List<RealismCheck> judge(Collection<ElementSet> history, ErrorModels models, double span);

    /** Fits the first half of each object's sets, and judges that model by the second half. */
    List<RealismCheck> crossValidate(Collection<ElementSet> history, double span);

    /**
     * Judges the covariances of past predictions, each a span after its epoch, by the definitive orbits of their
     * objects.
     */
    List<RealismCheck> judge(
            Collection<? extends OrbitData> predictions,
            Collection<? extends OrbitData> truth,
            double span,
            AssessmentOptions options);

    /** Judges any covariance by residuals, which the p-value takes as independent. */
    RealismCheck judge(SpaceObject object, List<Residual> residuals);
}
