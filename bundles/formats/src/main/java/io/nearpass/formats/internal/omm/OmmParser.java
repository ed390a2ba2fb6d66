package io.nearpass.formats.internal.omm;

import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Identity;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Messages;
import io.nearpass.formats.internal.ndm.Section;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.UTCScale;

/** Turns orbit mean-elements messages (CCSDS 502.0-B-3, section 4) into element sets. Safe across threads. */
public final class OmmParser implements Parser<OrbitData> {
    private static final Set<String> THEORIES = Set.of("SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "TLE");
    private static final Set<Integer> EPHEMERIS_TYPES = Set.of(0, 2, 3);
    private static final int SGP4_XP = 4;

    private final UTCScale utc;

    /** Creates a parser that takes leap seconds from a time scale. */
    public OmmParser(UTCScale utc) {
        this.utc = utc;
    }

    @Override
    public void parse(Text text, Sink<OrbitData> sink) {
        AtomicInteger count = new AtomicInteger();
        Messages.split(text, "OMM", "RA_OF_ASC_NODE", message -> {
            if (count.incrementAndGet() > Limits.COUNT) {
                throw Limits.passed(text.name(), text.line(), Limits.COUNT, "element sets in a file");
            }
            sink.offer(() -> convert(message.get(), sink));
        });
    }

    private ElementSet convert(Message message, Sink<OrbitData> sink) {
        Section omm = new Section(message.source(), message.line(), "the OMM");
        message.fields().forEach(omm::add);
        checkTheory(omm);
        expect(omm, "CENTER_NAME", "EARTH");
        expect(omm, "REF_FRAME", "TEME");
        expect(omm, "TIME_SYSTEM", "UTC");
        AbsoluteDate epoch = epoch(omm);
        Field drag = omm.require("BSTAR");
        if (message.ending() == Message.Ending.WITHIN_LINE
                && drag.equals(message.fields().get(message.fields().size() - 1))) {
            sink.warning("message.cut-off", drag.source(), drag.line(), "the file ends in BSTAR, which may be cut off");
        }
        try {
            return new ElementSet(
                    Identity.of(omm),
                    epoch,
                    omm.require("MEAN_MOTION").number(Measure.REV_PER_DAY),
                    omm.require("ECCENTRICITY").number(Measure.NONE),
                    angle(omm, "INCLINATION"),
                    angle(omm, "RA_OF_ASC_NODE"),
                    angle(omm, "ARG_OF_PERICENTER"),
                    angle(omm, "MEAN_ANOMALY"),
                    drag.number(Measure.PER_EARTH_RADIUS));
        } catch (IllegalArgumentException e) {
            throw omm.error("omm.elements", String.valueOf(e.getMessage()));
        }
    }

    /** Space-Track's older tables keep the fraction of the second in a column of its own. */
    private AbsoluteDate epoch(Section omm) {
        Field epoch = omm.require("EPOCH");
        int microseconds = omm.find("EPOCH_MICROSECONDS")
                .filter(field -> !epoch.value().contains("."))
                .map(Field::count)
                .orElse(0);
        return epoch.date(utc).shiftedBy(new TimeOffset(microseconds, TimeOffset.MICROSECOND));
    }

    private static void checkTheory(Section omm) {
        omm.find("MEAN_ELEMENT_THEORY").ifPresent(theory -> {
            if (!THEORIES.contains(theory.word())) {
                throw theory.error(
                        "omm.theory", "SGP4 cannot propagate elements of the theory " + Excerpt.quoted(theory.value()));
            }
        });
        omm.find("EPHEMERIS_TYPE").ifPresent(type -> {
            if (!THEORIES.contains(type.word()) && !EPHEMERIS_TYPES.contains(type.count())) {
                String theory = type.count() == SGP4_XP ? "SGP4-XP" : "another theory";
                throw type.error(
                        "omm.theory",
                        "ephemeris type " + type.count() + " marks elements of " + theory
                                + ", which SGP4 cannot propagate");
            }
        });
    }

    private static void expect(Section omm, String key, String word) {
        omm.find(key).filter(field -> !field.word().equals(word)).ifPresent(field -> {
            throw field.unexpected("omm.metadata", word + ", as for all SGP4 elements");
        });
    }

    private static double angle(Section omm, String key) {
        Field field = omm.require(key);
        double angle = field.number(Measure.DEGREE);
        if (Math.abs(angle) > 2 * Math.PI) {
            throw field.unexpected("omm.elements", "an angle of at most 360 degrees");
        }
        return angle;
    }
}
