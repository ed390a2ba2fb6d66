package io.nearpass.api.history;

import io.nearpass.api.orbit.ElementSet;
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

    /** Judges any covariance by residuals, which the p-value takes as independent. */
    RealismCheck judge(SpaceObject object, List<Residual> residuals);
}
