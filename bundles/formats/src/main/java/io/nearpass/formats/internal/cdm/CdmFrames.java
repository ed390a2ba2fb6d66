package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.formats.internal.ndm.EarthFrames;
import io.nearpass.formats.internal.ndm.Field;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** The frames that a CDM may name. Safe across threads. */
final class CdmFrames {
    private final DataContext context;
    private final EarthFrames earth;

    CdmFrames(DataContext context) {
        this.context = context;
        earth = new EarthFrames(context);
    }

    /** Returns the frame in which Earth-fixed states are given out. */
    Frame inertial() {
        return context.getFrames().getEME2000();
    }

    /** Returns the frame that a field names, for use at a date. */
    Frame named(Field field, AbsoluteDate date) {
        if (EarthFrames.isEarthFixed(field)) {
            return earth.named(field, TimeSpan.of(date, 0)).orElseThrow();
        }
        return switch (field.word()) {
            case "EME2000", "J2000" -> inertial();
            case "GCRF" -> context.getFrames().getGCRF();
            default -> throw field.unexpected("cdm.frame", "EME2000, GCRF or ITRF");
        };
    }

    /** Returns what the lack of Earth orientation data means for a message, if anything. */
    Optional<Finding> remarkOn(CdmSections cdm, AbsoluteDate tca) {
        boolean first = EarthFrames.isEarthFixed(cdm.primary().require("REF_FRAME"));
        boolean second = EarthFrames.isEarthFixed(cdm.secondary().require("REF_FRAME"));
        if (!(first || second) || earth.hasEarthOrientation(tca)) {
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
}
