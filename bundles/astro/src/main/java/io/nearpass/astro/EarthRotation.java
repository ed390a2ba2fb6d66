package io.nearpass.astro;

import io.nearpass.api.TimeSpan;
import org.orekit.data.DataContext;
import org.orekit.frames.EOPHistory;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;

/** The Earth-fixed frame, as exact as a data context allows. Safe across threads. */
public final class EarthRotation {
    private EarthRotation() {}

    /** Returns whether the context knows the Earth's orientation at a date. */
    public static boolean isKnown(DataContext context, AbsoluteDate date) {
        EOPHistory history =
                context.getTimeScales().getUT1(IERSConventions.IERS_2010, true).getEOPHistory();
        return !history.getEntries().isEmpty() && date.isBetweenOrEqualTo(history.getStartDate(), history.getEndDate());
    }

    /** Returns the frame for use over a span of time. */
    public static Frame frame(DataContext context, TimeSpan span) {
        // The realisations of the ITRF differ by centimetres. Without Earth orientation data the large series of the
        // 2010 conventions gain nothing over those of 1996, and take most of a second to load.
        return isKnown(context, span.start()) || isKnown(context, span.end())
                ? context.getFrames().getITRF(IERSConventions.IERS_2010, true)
                : context.getFrames().getGTOD(false);
    }
}
