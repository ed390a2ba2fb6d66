package io.nearpass.formats.internal.state;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.ndm.EarthOrbit;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Identity;
import io.nearpass.formats.internal.ndm.LastNumber;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Message;
import io.nearpass.formats.internal.ndm.Messages;
import io.nearpass.formats.internal.ndm.OrbitMetadata;
import io.nearpass.formats.internal.ndm.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Turns orbit parameter messages (CCSDS 502.0-B-3, section 3) into states. Safe across threads. */
public final class OpmParser implements Parser<OrbitData> {
    private final DataContext context;

    /** Creates a parser that takes time scales and frames from a context. */
    public OpmParser(DataContext context) {
        this.context = context;
    }

    @Override
    public void parse(Text text, Sink<OrbitData> sink) {
        Messages.split(text, "OPM", "X_DOT", step -> {
            List<Finding> findings = new ArrayList<>();
            sink.offer(() -> convert(step.get(), findings));
            findings.forEach(finding -> sink.warning(finding.key(), text.name(), 0, finding.message()));
        });
    }

    private ObjectState convert(Message message, List<Finding> findings) {
        Section opm = new Section(message.source(), message.line(), "the message");
        List<Section> burns = new ArrayList<>();
        for (Field field : message.fields()) {
            boolean ofBurn = field.key().startsWith("MAN_");
            if (ofBurn && (burns.isEmpty() || burns.get(burns.size() - 1).has(field.key()))) {
                burns.add(new Section(field.source(), field.line(), "the manoeuvre"));
            }
            (ofBurn ? burns.get(burns.size() - 1) : opm).add(field);
        }
        OrbitMetadata metadata = new OrbitMetadata(
                "opm", opm, context, scale -> TimeSpan.of(opm.require("EPOCH").date(scale), 0), findings);
        checkEnd(message);
        try {
            Frame frame = metadata.inertialFrame().orElseGet(context.getFrames()::getEME2000);
            TimeStampedPVCoordinates motion = metadata.state(opm, frame);
            if (!EarthOrbit.holds(motion)) {
                throw opm.require("X").error("opm.state", EarthOrbit.FAULT);
            }
            Attachments facts = Attachments.NONE.with(OrbitDetermination.of(parameters(opm)));
            if (!burns.isEmpty()) {
                facts = facts.with(new BurnPlan(
                        burns.stream().map(burn -> burn(burn, metadata, frame)).toList()));
            }
            Optional<Covariance> covariance = OrbitMetadata.COVARIANCE.stream()
                            .anyMatch(key -> opm.find(key).isPresent())
                    ? metadata.covariance(opm, frame)
                    : Optional.empty();
            return new ObjectState(
                    Identity.of(opm),
                    motion.getDate(),
                    frame,
                    motion.getPosition(),
                    motion.getVelocity(),
                    covariance,
                    facts);
        } catch (IllegalArgumentException | OrekitException e) {
            throw opm.error("opm.invalid", Excerpt.printable(String.valueOf(e.getMessage())));
        }
    }

    private static void checkEnd(Message message) {
        Field last = message.fields().get(message.fields().size() - 1);
        if (message.ending() == Message.Ending.WITHIN_LINE
                && (last.key().endsWith("_DOT") || last.key().startsWith("MAN_DV"))
                && LastNumber.looksCut(
                        message.fields().stream().map(Field::value).toList())) {
            throw last.error("message.cut-off", "the message is cut off: it ends in the middle of " + last.key());
        }
    }

    private static OrbitDetermination.Parameters parameters(Section opm) {
        OptionalDouble mass = size(opm, "MASS", Measure.KG);
        return OrbitDetermination.Parameters.of(mass, ratio(opm, "DRAG", mass), ratio(opm, "SOLAR_RAD", mass));
    }

    private static OptionalDouble ratio(Section opm, String force, OptionalDouble mass) {
        double ratio = size(opm, force + "_AREA", Measure.M2).orElse(Double.NaN)
                * size(opm, force + "_COEFF", Measure.NONE).orElse(Double.NaN)
                / mass.orElse(Double.NaN);
        return Double.isFinite(ratio) ? OptionalDouble.of(ratio) : OptionalDouble.empty();
    }

    private static OptionalDouble size(Section opm, String key, Measure unit) {
        OptionalDouble size =
                opm.find(key).stream().mapToDouble(field -> field.number(unit)).findFirst();
        if (size.orElse(0) < 0) {
            throw opm.require(key).unexpected("field.number", "a number that is not negative");
        }
        return size;
    }

    private static Burn burn(Section burn, OrbitMetadata metadata, Frame frame) {
        AbsoluteDate ignition = metadata.date(burn.require("MAN_EPOCH_IGNITION"));
        double duration = size(burn, "MAN_DURATION", Measure.SECOND).orElse(0);
        Vector3D deltaV = new Vector3D(IntStream.rangeClosed(1, 3)
                .mapToDouble(axis -> burn.require("MAN_DV_" + axis).number(Measure.KM_PER_S))
                .toArray());
        Field axes = burn.require("MAN_REF_FRAME");
        if (OrbitMetadata.isRtn(axes) || axes.word().equals("TNW")) {
            return new Burn(ignition, duration, OrbitMetadata.isRtn(axes) ? Burn.Axes.RTN : Burn.Axes.TNW, deltaV);
        }
        return metadata.transform(axes, frame, ignition)
                .map(transform -> new Burn(ignition, duration, Burn.Axes.INERTIAL, transform.transformVector(deltaV)))
                .orElseThrow(() -> axes.unexpected("opm.frame", "RTN, TNW or an Earth frame"));
    }
}
