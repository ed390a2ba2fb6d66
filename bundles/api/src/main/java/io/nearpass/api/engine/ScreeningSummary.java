package io.nearpass.api.engine;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.orbit.SpaceObject;
import java.util.List;

/**
 * What a screening covered. Immutable.
 *
 * @param screened how many objects were screened for at least part of the window
 * @param approaches how many approaches were reported
 * @param remarks one for each entry that was left out, or screened with a caveat
 * @param findings assumptions and defaults behind the whole screening
 */
public record ScreeningSummary(
        ProviderId detector, int screened, long approaches, List<Remark> remarks, List<Finding> findings) {
    /** Copies the lists. */
    public ScreeningSummary {
        remarks = List.copyOf(remarks);
        findings = List.copyOf(findings);
    }

    /** What became of an entry. */
    public enum Outcome {
        /** It was screened, perhaps for only part of the window. */
        SCREENED,
        /** It has no trajectory in the window: it has decayed, or its data do not reach that far. */
        ABSENT,
        /** Its element set is older than the request allows. */
        STALE,
        /** The request's filter leaves it out. */
        FILTERED,
        /** Another entry for the same object was used. */
        DUPLICATE,
        /** It could not be propagated, or it is a primary that the catalogue lacks. */
        FAILED
    }

    /** Something to know of one entry. */
    public record Remark(SpaceObject object, Outcome outcome, Finding finding) {}
}
