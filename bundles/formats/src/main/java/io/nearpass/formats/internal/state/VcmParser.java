package io.nearpass.formats.internal.state;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.input.Limits;
import io.nearpass.formats.internal.input.Parser;
import io.nearpass.formats.internal.input.Sink;
import io.nearpass.formats.internal.input.Text;
import io.nearpass.formats.internal.input.Timestamp;
import io.nearpass.formats.internal.ndm.EarthOrbit;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.tle.Alpha5;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Turns the US Space Force's vector covariance messages, version 2, into states. Safe across threads. */
public final class VcmParser implements Parser<OrbitData> {
    private static final Pattern TITLE = Pattern.compile("VECTOR/COVARIANCE\\h+MESSAGE", Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})\\h+(\\d{1,3})\\h*\\([^)\\n]*\\)\\h*(\\d\\d?):\\h*(\\d\\d?):\\h*(\\d\\d?)(\\.\\d+)?");

    private final DataContext context;

    /** Creates a parser that takes time scales and frames from a context. */
    public VcmParser(DataContext context) {
        this.context = context;
    }

    @Override
    public void parse(Text text, Sink<OrbitData> sink) {
        StringBuilder message = new StringBuilder();
        int start = 0;
        int number = text.line();
        for (String line = text.readLine(); !line.isEmpty(); line = text.readLine(), number++) {
            if (TITLE.matcher(line).find()) {
                deliver(text.name(), start, message.toString(), sink);
                message.setLength(0);
                start = number;
            }
            if (message.append(line).length() > Limits.MESSAGE_LENGTH) {
                throw Limits.passed(text.name(), number, Limits.MESSAGE_LENGTH, "characters in a message");
            }
        }
        deliver(text.name(), start, message.toString(), sink);
    }

    private void deliver(String source, int start, String text, Sink<OrbitData> sink) {
        if (start == 0) {
            return;
        }
        List<Finding> findings = new ArrayList<>();
        sink.offer(() -> {
            try {
                return convert(new VcmText(source, start, text), findings);
            } catch (IllegalArgumentException | OrekitException | MathRuntimeException e) {
                throw new InputException(
                        "vcm.invalid", source, start, Excerpt.printable(String.valueOf(e.getMessage())));
            }
        });
        findings.forEach(finding -> sink.warning(finding.key(), source, start, finding.message()));
    }

    private ObjectState convert(VcmText vcm, List<Finding> findings) {
        PVCoordinates motion = new PVCoordinates(vcm.vector("J2K POS (KM)"), vcm.vector("J2K VEL (KM/S)"));
        if (!EarthOrbit.holds(motion)) {
            throw vcm.require("J2K POS (KM)", ".*").error("vcm.state", EarthOrbit.FAULT);
        }
        SpaceObject object = new SpaceObject(
                Alpha5.decode(vcm.require("SATELLITE NUMBER", "[A-Z]?\\d{1,9}").word()),
                vcm.find("COMMON NAME", ".*").map(Field::text).orElse(""),
                vcm.find("INT. DES.", "\\d{4}-\\d{3}[A-Z]{1,3}")
                        .map(Field::word)
                        .orElse(""));
        if (isOn(vcm, "IN-TRACK THRUST").orElse(false)
                || vcm.number("BDOT (M2/KG-S)").orElse(0) != 0) {
            findings.add(Finding.warning("vcm.forces", "its in-track thrust and the rate of B are not propagated"));
        }
        ObjectState state = ObjectState.of(
                        object,
                        epoch(vcm),
                        context.getFrames().getEME2000(),
                        motion.getPosition(),
                        motion.getVelocity())
                .withAttachments(Attachments.NONE.with(determination(vcm)));
        return VcmCovariance.addedTo(state, vcm, context.getFrames().getTEME(), findings);
    }

    private AbsoluteDate epoch(VcmText vcm) {
        Field field = vcm.require("EPOCH TIME (UTC)", ".*");
        Matcher parts = TIME.matcher(field.value());
        Optional<AbsoluteDate> epoch = Optional.empty();
        if (parts.lookingAt()) {
            Object[] numbers = IntStream.rangeClosed(1, 5)
                    .mapToObj(group -> Integer.valueOf(parts.group(group)))
                    .toArray();
            String time = String.format(Locale.ROOT, "%04d-%03dT%02d:%02d:%02d", numbers);
            epoch = Timestamp.parse(
                    time + Objects.requireNonNullElse(parts.group(6), ""),
                    context.getTimeScales().getUTC());
        }
        return epoch.orElseThrow(() -> field.unexpected("field.date", "a time such as 2023 007 (07 JAN) 21:39:08.414"));
    }

    private static OrbitDetermination determination(VcmText vcm) {
        Optional<String> atmosphere = vcm.find("DRAG", "\\S+").map(Field::word);
        Optional<Boolean> radiation = isOn(vcm, "SOLAR RAD PRESS");
        OptionalDouble off = OptionalDouble.of(0);
        OptionalDouble none = OptionalDouble.empty();
        return new OrbitDetermination(
                new OrbitDetermination.ForceModels(
                        vcm.find("GEOPOTENTIAL", "\\S+\\h+\\S+").map(Field::text),
                        atmosphere,
                        isOn(vcm, "LUNAR/SOLAR").map(on -> on ? "MOON,SUN" : "NONE"),
                        radiation,
                        isOn(vcm, "SOLID EARTH TIDES"),
                        isOn(vcm, "IN-TRACK THRUST")),
                OrbitDetermination.Fit.of(vcm.number("WTD RMS")),
                new OrbitDetermination.Parameters(
                        none,
                        none,
                        atmosphere.equals(Optional.of("OFF")) ? off : vcm.number("BALLISTIC COEF (M2/KG)"),
                        radiation.orElse(true) ? vcm.number("SOLAR RAD PRESS COEFF (M2/KG)") : off,
                        vcm.number("THRUST ACCEL (M/S2)"),
                        vcm.number("EDR (W/KG)"),
                        none,
                        none));
    }

    private static Optional<Boolean> isOn(VcmText vcm, String label) {
        return vcm.find(label, "ON|OFF").map(field -> field.word().equals("ON"));
    }
}
