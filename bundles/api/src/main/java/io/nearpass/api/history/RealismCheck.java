package io.nearpass.api.history;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.SpaceObject;
import java.util.List;
import java.util.Optional;

/**
 * The realism of one object's covariance. Immutable.
 *
 * @param findings caveats or, if there is no result, the reason
 */
public record RealismCheck(SpaceObject object, Optional<Realism> realism, List<Finding> findings) {
    /** Copies the list. */
    public RealismCheck {
        findings = List.copyOf(findings);
    }
}
