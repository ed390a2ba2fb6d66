package io.nearpass.pc.montecarlo.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import java.util.List;
import java.util.Locale;

/** The findings by which a sampled Pc says what it falls short of. */
final class Shortfalls {
    /** Beyond this relative error the error itself is poorly known. */
    private static final double USELESS_ERROR = 0.3;

    /** Lost trials are reported from this share of the Pc, and void it from ten times as much. */
    private static final double NOTABLE_LOSS = 0.003;

    private Shortfalls() {}

    /** Returns a finding if sampling ended before the wanted precision. */
    static List<Finding> ofPrecision(long trials, double relativeError, PcOptions options) {
        if (relativeError <= options.precision()) {
            return List.of();
        }
        String message = String.format(
                Locale.ROOT,
                "sampling reached its limit at %d trials with a standard error of %.2g %%, short of %.2g %%",
                trials,
                100 * relativeError,
                100 * options.precision());
        return List.of(finding(relativeError > USELESS_ERROR, "sampling.trial-limit", message));
    }

    /** Returns a finding if trials that could not be evaluated, and so counted as misses, may matter. */
    static List<Finding> ofLoss(double shareOfPc, String key, String cause) {
        if (!(shareOfPc > NOTABLE_LOSS)) {
            return List.of();
        }
        String message = String.format(
                Locale.ROOT, "%s; they count as misses, and might add %.1f %% to the Pc", cause, 100 * shareOfPc);
        return List.of(finding(shareOfPc > 10 * NOTABLE_LOSS, key, message));
    }

    static Finding noHits(long trials) {
        return Finding.invalid(
                PcEstimate.UPPER_BOUND,
                "none of " + trials + " trials hit: the value is an upper bound, not an estimate");
    }

    private static Finding finding(boolean invalid, String key, String message) {
        return invalid ? Finding.invalid(key, message) : Finding.warning(key, message);
    }
}
