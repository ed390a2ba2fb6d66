package io.nearpass.api.risk;

import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.pc.ConjunctionMessage;
import java.util.List;
import java.util.Optional;

/**
 * One message, explained. Immutable.
 *
 * @param summary a few plain sentences: the level, whether to trust it, and what to do next
 * @param plane absent without covariances or relative velocity
 * @param findings what limits the analysis, beyond the assessment's own findings
 */
public record Explanation(
        ConjunctionMessage message,
        Assessment assessment,
        List<String> summary,
        Geometry geometry,
        Optional<PlaneAnalysis> plane,
        FValue fValue,
        List<QualityCheck> quality,
        List<Finding> findings) {
    /** Copies the lists. */
    public Explanation {
        summary = List.copyOf(summary);
        quality = List.copyOf(quality);
        findings = List.copyOf(findings);
    }
}
