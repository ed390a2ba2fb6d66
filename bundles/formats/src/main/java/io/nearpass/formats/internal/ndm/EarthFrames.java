package io.nearpass.formats.internal.ndm;

import io.nearpass.api.TimeSpan;
import io.nearpass.astro.EarthRotation;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;

/** The Earth-centred frames that messages name. Safe across threads. */
public final class EarthFrames {
    private static final Pattern ITRF = Pattern.compile("ITRF[-_ ]?(\\d\\d|\\d{4})?");

    private final DataContext context;

    /** Takes frames and Earth orientation from a context. */
    public EarthFrames(DataContext context) {
        this.context = context;
    }

    /** Returns whether a field names the ITRF, with or without a year. */
    public static boolean isEarthFixed(Field frame) {
        return ITRF.matcher(frame.word()).matches();
    }

    /** Returns the frame that a field names, for use over a span of time, if it is known. */
    public Optional<Frame> named(Field field, TimeSpan span) {
        Frames frames = context.getFrames();
        if (isEarthFixed(field)) {
            return Optional.of(EarthRotation.frame(context, span));
        }
        return switch (field.word()) {
            case "EME2000", "J2000" -> Optional.of(frames.getEME2000());
            case "GCRF", "ICRF" -> Optional.of(frames.getGCRF());
            case "TEME" -> Optional.of(frames.getTEME());
            case "TOD" -> Optional.of(frames.getTOD(false));
            case "MOD" -> Optional.of(frames.getMOD(false));
            default -> Optional.empty();
        };
    }

    /** Returns whether the context knows the Earth's orientation at a date. */
    public boolean hasEarthOrientation(AbsoluteDate date) {
        return EarthRotation.isKnown(context, date);
    }
}
