package io.nearpass.formats.internal.cdm;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.formats.internal.input.Content;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.KvnMessages;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Messages;
import io.nearpass.formats.internal.ndm.Section;
import io.nearpass.formats.internal.ndm.XmlMessages;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UTCScale;

/** Turns the text of CDMs into conjunction messages. Safe across threads. */
public final class CdmParser implements Parser<ConjunctionMessage> {
    private static final Pattern XML = Pattern.compile("<([\\w.-]+:)?cdm[\\s>]", Pattern.CASE_INSENSITIVE);

    /** A stated miss distance is rounded to a metre, and may come from states with more digits than are printed. */
    private static final double MISS_TOLERANCE = 2;

    private static final double RELATIVE_MISS_TOLERANCE = 0.01;

    /** The most by which a printed TCA is taken to be rounded, s. */
    private static final double TCA_ROUNDING = 0.5;

    private final DataContext context;
    private final CdmFrames frames;

    /** Creates a parser that takes time scales and frames from a context. */
    public CdmParser(DataContext context) {
        this.context = context;
        this.frames = new CdmFrames(context);
    }

    @Override
    public void parse(Text text, Sink<ConjunctionMessage> sink) {
        split(text, message -> sink.offer(() -> convert(message.get())));
    }

    /** Returns a parser whose items are made of each message and its text in KVN. */
    public <T> Parser<T> with(BiFunction<ConjunctionMessage, String, T> item) {
        return (text, sink) -> split(
                text,
                next -> sink.offer(() -> {
                    Message message = next.get();
                    return item.apply(convert(message), kvn(message));
                }));
    }

    /** The last line is a closing mark, which KVN lacks, so that the text is never taken as cut off. */
    private static String kvn(Message message) {
        return message.fields().stream()
                .filter(field -> !field.key().equals("CCSDS_CDM_VERS"))
                .map(field -> field.key() + " = " + field.value().replace('\n', ' '))
                .collect(Collectors.joining("\n", "CCSDS_CDM_VERS = 1.0\n", "\nUSER_DEFINED_END = YES\n"));
    }

    private static void split(Text text, Consumer<Supplier<Message>> each) {
        if (Content.of(text.head()) == Content.CDM_TABLE
                && !XML.matcher(text.head()).find()) {
            Messages.splitFlat(
                    text, SpaceTrackRecord.KEY, flat -> each.accept(() -> SpaceTrackRecord.unfold(flat.get())));
        } else if (XML.matcher(text.head()).find()) {
            XmlMessages.split(text, "CDM", each);
        } else {
            KvnMessages.split(text, "CDM", each);
        }
    }

    private ConjunctionMessage convert(Message message) {
        CdmSections cdm = CdmSections.of(message);
        Remarks remarks = new Remarks();
        CutOff.check(message, cdm, remarks);
        Section header = cdm.header();
        UTCScale utc = context.getTimeScales().getUTC();
        AbsoluteDate tca = header.require("TCA").date(utc);
        ObjectState primary = new CdmObject(cdm.primary(), tca, frames, remarks).state(utc);
        ObjectState secondary = new CdmObject(cdm.secondary(), tca, frames, remarks).state(utc);
        frames.remarkOn(cdm, tca).ifPresent(remarks::add);
        checkMissDistance(header, primary, secondary.inFrame(primary.frame()), remarks);
        checkUnusedFields(header, remarks);
        OptionalDouble radius = HardBodyRadius.of(cdm, remarks);
        OptionalDouble statedPc = remarks.number(header, "COLLISION_PROBABILITY", CdmParser::probability);
        MessageHeader facts = new MessageHeader(
                remarks.optional(header, "MESSAGE_ID", Field::text),
                remarks.optional(header, "CREATION_DATE", field -> field.date(utc)),
                remarks.optional(header, "ORIGINATOR", Field::text),
                remarks.optional(header, "COLLISION_PROBABILITY_METHOD", Field::text));
        return new ConjunctionMessage(
                message.source(),
                primary,
                secondary,
                radius,
                statedPc,
                remarks.findings(),
                Attachments.NONE.with(facts));
    }

    /** Draft 2.0 allows a list, one for each percentile. The largest is the cautious choice. */
    private static double probability(Field field) {
        DoubleSummaryStatistics values =
                Arrays.stream(field.numbers(Measure.NONE)).summaryStatistics();
        if (values.getMin() < 0 || values.getMax() > 1) {
            throw field.unexpected("field.number", "a probability from 0 to 1");
        }
        return values.getMax();
    }

    private static void checkMissDistance(Section header, ObjectState primary, ObjectState secondary, Remarks remarks) {
        Vector3D position = secondary.position().subtract(primary.position());
        Vector3D velocity = secondary.velocity().subtract(primary.velocity());
        double shift = velocity.getNormSq() > 0 ? -position.dotProduct(velocity) / velocity.getNormSq() : 0;
        double least = position.add(Math.max(-TCA_ROUNDING, Math.min(TCA_ROUNDING, shift)), velocity)
                .getNorm();
        double printed = position.getNorm();
        remarks.number(header, "MISS_DISTANCE", Measure.M).ifPresent(stated -> {
            double tolerance = MISS_TOLERANCE + RELATIVE_MISS_TOLERANCE * stated;
            if (Math.abs(stated - least) > tolerance && Math.abs(stated - printed) > tolerance) {
                remarks.add(Finding.warning(
                        "cdm.miss-distance",
                        String.format(
                                Locale.ROOT,
                                "The message states a miss distance of %.1f m, but its states, which are used,"
                                        + " are %.1f m apart.",
                                stated,
                                printed)));
            }
        });
    }

    /** A wrong unit here changes no result, but tells of a careless writer. One warning for each vector is enough. */
    private static void checkUnusedFields(Section header, Remarks remarks) {
        remarks.number(header, "RELATIVE_SPEED", Measure.M_PER_S);
        checkVector(header, "RELATIVE_POSITION_", "RTN", Measure.M, remarks);
        checkVector(header, "RELATIVE_VELOCITY_", "RTN", Measure.M_PER_S, remarks);
        checkVector(header, "SCREEN_VOLUME_", "XYZ", Measure.M, remarks);
    }

    private static void checkVector(Section header, String prefix, String axes, Measure unit, Remarks remarks) {
        for (int i = 0; i < axes.length(); i++) {
            if (remarks.number(header, prefix + axes.charAt(i), unit).isEmpty()) {
                return;
            }
        }
    }
}
