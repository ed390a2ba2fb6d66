package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Finding;
import io.nearpass.formats.internal.ndm.Field;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orekit.data.DataContext;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;

/** The frames that a CDM may name. Safe across threads. */
final class CdmFrames {
    private static final Pattern ITRF = Pattern.compile("ITRF[-_ ]?(\\d\\d|\\d{4})?");

    private final DataContext context;

    CdmFrames(DataContext context) {
        this.context = context;
    }

    /** Returns the frame in which Earth-fixed states are given out. */
    Frame inertial() {
        return context.getFrames().getEME2000();
    }

    /** Returns the frame that a field names, for use at a date. */
    Frame named(Field field, AbsoluteDate date) {
        if (isEarthFixed(field)) {
            // The realisations of the ITRF differ by centimetres. Without Earth orientation data the large series of
            // the 2010 conventions gain nothing over those of 1996, and take most of a second to load.
            return hasEarthOrientation(date)
                    ? context.getFrames().getITRF(IERSConventions.IERS_2010, true)
                    : context.getFrames().getGTOD(false);
        }
        return switch (field.word()) {
            case "EME2000", "J2000" -> inertial();
            case "GCRF" -> context.getFrames().getGCRF();
            default -> throw field.unexpected("cdm.frame", "EME2000, GCRF or ITRF");
        };
    }

    /** Returns what the lack of Earth orientation data means for a message, if anything. */
    Optional<Finding> remarkOn(CdmSections cdm, AbsoluteDate tca) {
        boolean first = isEarthFixed(cdm.primary().require("REF_FRAME"));
        boolean second = isEarthFixed(cdm.secondary().require("REF_FRAME"));
        if (!(first || second) || hasEarthOrientation(tca)) {
            return Optional.empty();
        }
        return Optional.of(
                first && second
                        ? Finding.note(
                                "frame.no-earth-orientation",
                                "ITRF states were converted without Earth orientation data. Both turn alike, by up to"
                                        + " 14 arcseconds, which leaves the miss distance and Pc as they are.")
                        : Finding.invalid(
                                "frame.mixed",
                                "Only one state is in ITRF, and without Earth orientation data it may be misplaced"
                                        + " against the other by hundreds of metres."));
    }

    private static boolean isEarthFixed(Field frame) {
        return ITRF.matcher(frame.word()).matches();
    }

    private boolean hasEarthOrientation(AbsoluteDate date) {
        EOPHistory history =
                context.getTimeScales().getUT1(IERSConventions.IERS_2010, true).getEOPHistory();
        return !history.getEntries().isEmpty() && date.isBetweenOrEqualTo(history.getStartDate(), history.getEndDate());
    }
}
