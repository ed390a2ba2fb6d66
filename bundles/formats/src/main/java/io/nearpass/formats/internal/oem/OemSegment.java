package io.nearpass.formats.internal.oem;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.formats.internal.input.Excerpt;
import io.nearpass.formats.internal.ndm.EarthFrames;
import io.nearpass.formats.internal.ndm.Field;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Section;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Reads the times, states and covariances of one segment. */
final class OemSegment {
    private static final Set<String> LOCAL_AXES = Set.of("RTN", "RSW", "RIC", "QSW", "UVW");

    /** Somewhat less than the polar radius, m. A table that is wholly outside these radii is in the wrong unit. */
    private static final double LEAST_RADIUS = 6.3e6;

    private static final double GREATEST_RADIUS = 2e9;
    private static final double GREATEST_SPEED = 2e5;

    private final OemBlock block;
    private final Section metadata;
    private final EarthFrames frames;
    private final List<Finding> findings;
    private final TimeScale scale;
    private final TimeSpan span;
    private final Frame frame;

    OemSegment(OemBlock block, DataContext context, List<Finding> findings) {
        this.block = block;
        this.findings = findings;
        metadata = block.metadata();
        frames = new EarthFrames(context);
        Field centre = metadata.require("CENTER_NAME");
        if (!centre.word().equals("EARTH")) {
            throw centre.unexpected("oem.centre", "EARTH, the only centre that is supported");
        }
        scale = scale(metadata.require("TIME_SYSTEM"), context.getTimeScales());
        span = span();
        Field name = metadata.require("REF_FRAME");
        frame = frames.named(name, span)
                .orElseThrow(() -> name.unexpected("oem.frame", "EME2000, GCRF, ICRF, TEME, TOD, MOD or ITRF"));
    }

    private static TimeScale scale(Field system, TimeScales scales) {
        return switch (system.word()) {
            case "UTC" -> scales.getUTC();
            case "TAI" -> scales.getTAI();
            case "TT" -> scales.getTT();
            case "GPS" -> scales.getGPS();
            default -> throw system.unexpected("oem.time-system", "UTC, TAI, TT or GPS");
        };
    }

    private TimeSpan span() {
        if (block.states().isEmpty()) {
            throw metadata.error("oem.empty", "the segment has no states");
        }
        AbsoluteDate last = AbsoluteDate.PAST_INFINITY;
        for (Section state : block.states()) {
            AbsoluteDate date = epoch(state);
            if (date.isBefore(last)) {
                throw state.error("oem.order", "this state is earlier than the one before it");
            }
            last = date;
        }
        return new TimeSpan(epoch(block.states().get(0)), last);
    }

    /** Returns the frame of the states, if they can be kept in it. */
    Optional<Frame> inertialFrame() {
        return Optional.of(frame)
                .filter(own -> own.isPseudoInertial() && frameEpoch(own).isEmpty());
    }

    Ephemeris.Segment in(Frame target) {
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        for (Section state : block.states()) {
            AbsoluteDate date = epoch(state);
            PVCoordinates given =
                    new PVCoordinates(vector(state, "", Measure.KM), vector(state, "_DOT", Measure.KM_PER_S));
            double radius = given.getPosition().getNorm();
            if ((states.isEmpty() && radius < LEAST_RADIUS)
                    || radius > GREATEST_RADIUS
                    || given.getVelocity().getNorm() > GREATEST_SPEED) {
                throw state.error("oem.state", "this state is in no Earth orbit: check that it is in km and km/s");
            }
            states.add(new TimeStampedPVCoordinates(
                    date, transform(frame, target, date).transformOnlyPV(given)));
        }
        if (!frame.isPseudoInertial()
                && !(frames.hasEarthOrientation(span.start()) && frames.hasEarthOrientation(span.end()))) {
            findings.add(Finding.warning(
                    "frame.no-earth-orientation",
                    "its ITRF states were converted without Earth orientation data, which can misplace it by hundreds"
                            + " of metres in low orbit and kilometres in high orbit"));
        }
        return new Ephemeris.Segment(
                states,
                useable(),
                block.covariances().stream()
                        .flatMap(entry -> covariance(entry, target).stream())
                        .toList());
    }

    private TimeSpan useable() {
        if (date("STOP_TIME").filter(stop -> stop.durationFrom(span.end()) > 1).isPresent()) {
            findings.add(Finding.warning("oem.short", "its states end before STOP_TIME, so the file may be cut off"));
        }
        AbsoluteDate start =
                date("USEABLE_START_TIME").or(() -> date("USABLE_START_TIME")).orElse(span.start());
        AbsoluteDate stop =
                date("USEABLE_STOP_TIME").or(() -> date("USABLE_STOP_TIME")).orElse(span.end());
        return (stop.isBefore(start) ? Optional.<TimeSpan>empty() : span.overlap(new TimeSpan(start, stop)))
                .orElseThrow(() -> metadata.error("oem.useable", "the segment has no states in its useable time"));
    }

    private Optional<Ephemeris.DatedCovariance> covariance(Section entry, Frame target) {
        AbsoluteDate date = epoch(entry);
        RealMatrix matrix = MatrixUtils.createRealMatrix(6, 6);
        Iterator<String> keys = OemBlock.COVARIANCE.iterator();
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                Measure unit = row < 3 ? Measure.KM2 : column < 3 ? Measure.KM2_PER_S : Measure.KM2_PER_S2;
                matrix.setEntry(row, column, entry.require(keys.next()).number(unit));
                matrix.setEntry(column, row, matrix.getEntry(row, column));
            }
        }
        Field name = entry.find("COV_REF_FRAME").orElse(metadata.require("REF_FRAME"));
        if (LOCAL_AXES.contains(name.word())) {
            return Optional.of(new Ephemeris.DatedCovariance(date, Covariance.inRtn(matrix.getData())));
        }
        Optional<Frame> axes = frames.named(name, span);
        if (axes.isEmpty()) {
            findings.add(Finding.warning(
                    "covariance.frame", "its covariances in " + Excerpt.quoted(name.value()) + " are ignored"));
            return Optional.empty();
        }
        double[][] jacobian = new double[6][6];
        transform(axes.get(), target, date).getJacobian(CartesianDerivativesFilter.USE_PV, jacobian);
        RealMatrix map = MatrixUtils.createRealMatrix(jacobian);
        double[][] mapped = map.multiply(matrix).multiplyTransposed(map).getData();
        return Optional.of(new Ephemeris.DatedCovariance(date, Covariance.inFrame(target, mapped)));
    }

    /** A frame of date stands still if the segment gives it an epoch. */
    private Transform transform(Frame from, Frame to, AbsoluteDate date) {
        Frame root = Frame.getRoot();
        return frameEpoch(from)
                .map(epoch -> new Transform(
                        date,
                        new Transform(
                                date, from.getStaticTransformTo(root, epoch).getRotation()),
                        root.getTransformTo(to, date)))
                .orElseGet(() -> from.getTransformTo(to, date));
    }

    private Optional<AbsoluteDate> frameEpoch(Frame of) {
        return of.isPseudoInertial() ? date("REF_FRAME_EPOCH") : Optional.empty();
    }

    private Optional<AbsoluteDate> date(String key) {
        return metadata.find(key).map(field -> field.date(scale));
    }

    private AbsoluteDate epoch(Section entry) {
        return entry.require("EPOCH").date(scale);
    }

    private static Vector3D vector(Section state, String suffix, Measure unit) {
        return new Vector3D(
                state.require("X" + suffix).number(unit),
                state.require("Y" + suffix).number(unit),
                state.require("Z" + suffix).number(unit));
    }
}
