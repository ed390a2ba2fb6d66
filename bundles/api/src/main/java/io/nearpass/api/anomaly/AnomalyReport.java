package io.nearpass.api.anomaly;

import io.nearpass.api.Finding;
import io.nearpass.api.ProviderId;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.SpaceObject;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * What one object's history showed. Immutable.
 *
 * @param history the epochs of its sets
 * @param detection if the history could not be judged, empty but for an {@link Finding.Severity#INVALID} finding
 */
public record AnomalyReport(SpaceObject object, TimeSpan history, int sets, ProviderId detector, Detection detection) {
    /** After a manoeuvre, element sets are fitted to observations from before it for up to so many days. */
    private static final int RECENT_DAYS = 10;

    /** Returns whether the history could be judged. */
    public boolean judged() {
        return detection.findings().stream().noneMatch(finding -> finding.severity() == Finding.Severity.INVALID);
    }

    /** Returns a warning if the object manoeuvred, or may have, in the ten days before a time. */
    public Optional<Finding> recentManoeuvre(AbsoluteDate time) {
        Stream<AbsoluteDate> unconfirmed = detection.findings().stream()
                .filter(finding -> finding.key().equals(Detection.UNCONFIRMED))
                .map(finding -> history.end());
        return Stream.concat(
                        detection.anomalies().stream()
                                .filter(Anomaly::isManoeuvre)
                                .map(found -> found.bracket().end()),
                        unconfirmed)
                .map(date -> time.durationFrom(date) / Constants.JULIAN_DAY)
                .filter(days -> days >= 0 && days <= RECENT_DAYS)
                .min(Comparator.naturalOrder())
                .map(days -> Finding.warning(
                        "history.manoeuvre",
                        String.format(
                                Locale.ROOT,
                                "object %s seems to have manoeuvred %.1f days before, so its orbit is in doubt",
                                object,
                                days)));
    }
}
