package io.nearpass.api.history;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.SpaceObject;
import java.util.List;
import java.util.Optional;

/**
 * What one object's history gave. Immutable.
 *
 * @param findings caveats or, if there is no model, the reason
 */
public record HistoryFit(SpaceObject object, Optional<ErrorModel> model, List<Finding> findings) {
    /** Copies the list. */
    public HistoryFit {
        findings = List.copyOf(findings);
    }

    /** Returns a model with no caveats. */
    public static HistoryFit of(ErrorModel model) {
        return new HistoryFit(model.object(), Optional.of(model), List.of());
    }
}
