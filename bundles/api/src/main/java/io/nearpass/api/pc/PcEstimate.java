package io.nearpass.api.pc;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A probability of collision, with how far it can be trusted. Immutable.
 *
 * @param value from 0 to 1
 * @param standardError of the value, for a method that samples
 * @param attachments further results, such as a rate curve
 */
public record PcEstimate(double value, OptionalDouble standardError, List<Finding> findings, Attachments attachments) {
    /** The key of a finding which says that the true Pc may be less than the value, but not more. */
    public static final String UPPER_BOUND = "pc.upper-bound";

    /** Refuses a value that is no probability. */
    public PcEstimate {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("a Pc must be from 0 to 1, not " + value);
        }
        double error = standardError.orElse(0);
        if (!(error >= 0 && Double.isFinite(error))) {
            throw new IllegalArgumentException("a standard error must be finite and not negative, not " + error);
        }
        findings = List.copyOf(findings);
    }

    /** Returns a bare value. */
    public static PcEstimate of(double value) {
        return new PcEstimate(value, OptionalDouble.empty(), List.of(), Attachments.NONE);
    }

    /** Returns this estimate with a standard error. */
    public PcEstimate withStandardError(double error) {
        return new PcEstimate(value, OptionalDouble.of(error), findings, attachments);
    }

    /** Returns this estimate with one more finding. */
    public PcEstimate withFinding(Finding finding) {
        return withFindings(List.of(finding));
    }

    /** Returns this estimate with more findings. */
    public PcEstimate withFindings(List<Finding> more) {
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(more);
        return new PcEstimate(value, standardError, all, attachments);
    }

    /** Returns this estimate with one more attachment. */
    public PcEstimate withAttachment(Object fact) {
        return new PcEstimate(value, standardError, findings, attachments.with(fact));
    }

    /** Returns whether the value is an upper bound, and nothing else speaks against it. */
    public boolean upperBound() {
        return !valid()
                && findings.stream()
                        .allMatch(f -> f.severity() != Finding.Severity.INVALID
                                || f.key().equals(UPPER_BOUND));
    }

    /** Returns whether the method's assumptions hold, as far as it can tell: no finding says otherwise. */
    public boolean valid() {
        for (Finding finding : findings) {
            if (finding.severity() == Finding.Severity.INVALID) {
                return false;
            }
        }
        return true;
    }
}
