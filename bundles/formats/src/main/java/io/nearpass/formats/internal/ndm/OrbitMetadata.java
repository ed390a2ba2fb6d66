package io.nearpass.formats.internal.ndm;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.astro.StateVectors;
import io.nearpass.formats.internal.input.Excerpt;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.Transform;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.CartesianDerivativesFilter;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The centre, time scale and frame of an OPM, or of a segment of an OEM, and the reading of states in them. */
public final class OrbitMetadata {
    /** The keys of a state. */
    public static final List<String> STATE = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");

    /** The keys of a covariance's lower triangle, row after row. */
    public static final List<String> COVARIANCE = IntStream.range(0, 6)
            .boxed()
            .flatMap(row -> STATE.subList(0, row + 1).stream().map(column -> "C" + STATE.get(row) + "_" + column))
            .toList();

    private static final Set<String> LOCAL_AXES = Set.of("RTN", "RSW", "RIC", "QSW", "UVW");

    private final Section metadata;
    private final EarthFrames frames;
    private final List<Finding> findings;
    private final TimeScale scale;
    private final TimeSpan span;
    private final Frame frame;

    /**
     * Reads the metadata.
     *
     * @param type {@code oem} or {@code opm}, with which the keys of errors begin
     * @param times gives the time that the states cover, on the message's scale
     */
    public OrbitMetadata(
            String type,
            Section metadata,
            DataContext context,
            Function<TimeScale, TimeSpan> times,
            List<Finding> findings) {
        this.metadata = metadata;
        this.findings = findings;
        frames = new EarthFrames(context);
        Field centre = metadata.require("CENTER_NAME");
        if (!centre.word().equals("EARTH")) {
            throw centre.unexpected(type + ".centre", "EARTH, the only centre that is supported");
        }
        Field system = metadata.require("TIME_SYSTEM");
        scale = switch (system.word()) {
            case "UTC" -> context.getTimeScales().getUTC();
            case "TAI" -> context.getTimeScales().getTAI();
            case "TT" -> context.getTimeScales().getTT();
            case "GPS" -> context.getTimeScales().getGPS();
            default -> throw system.unexpected(type + ".time-system", "UTC, TAI, TT or GPS");
        };
        span = times.apply(scale);
        Field name = metadata.require("REF_FRAME");
        frame = frames.named(name, span)
                .orElseThrow(() -> name.unexpected(type + ".frame", "EME2000, GCRF, ICRF, TEME, TOD, MOD or ITRF"));
        if (!frame.isPseudoInertial()
                && !(frames.hasEarthOrientation(span.start()) && frames.hasEarthOrientation(span.end()))) {
            findings.add(Finding.warning(
                    "frame.no-earth-orientation",
                    "its ITRF states were converted without Earth orientation data, which can misplace it by hundreds"
                            + " of metres in low orbit and kilometres in high orbit"));
        }
    }

    /** Returns the unit of a term in a covariance's lower triangle. */
    public static Measure unit(int row, int column) {
        return row < 3 ? Measure.KM2 : column < 3 ? Measure.KM2_PER_S : Measure.KM2_PER_S2;
    }

    /** Returns whether a field names the RTN axes, by any of their names. */
    public static boolean isRtn(Field name) {
        return LOCAL_AXES.contains(name.word());
    }

    /** Returns the time that the states cover. */
    public TimeSpan span() {
        return span;
    }

    /** Returns the frame of the states, if they can be kept in it. */
    public Optional<Frame> inertialFrame() {
        return Optional.of(frame)
                .filter(own -> own.isPseudoInertial() && frameEpoch(own).isEmpty());
    }

    /** Returns a time of the metadata. */
    public Optional<AbsoluteDate> date(String key) {
        return metadata.find(key).map(this::date);
    }

    /** Returns the time in a field. */
    public AbsoluteDate date(Field field) {
        return field.date(scale);
    }

    /** Returns the state of an entry in another frame. */
    public TimeStampedPVCoordinates state(Section entry, Frame target) {
        AbsoluteDate date = date(entry.require("EPOCH"));
        PVCoordinates given = new PVCoordinates(vector(entry, "", Measure.KM), vector(entry, "_DOT", Measure.KM_PER_S));
        return new TimeStampedPVCoordinates(date, transform(frame, target, date).transformOnlyPV(given));
    }

    /** Returns the transform from the frame that a field names, if that is known. */
    public Optional<Transform> transform(Field name, Frame target, AbsoluteDate date) {
        return frames.named(name, span).map(from -> transform(from, target, date));
    }

    /** Returns the covariance of an entry in RTN or in another frame, or nothing after a warning. */
    public Optional<Covariance> covariance(Section entry, Frame target) {
        double[] terms = new double[COVARIANCE.size()];
        for (int row = 0, next = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++, next++) {
                terms[next] = entry.require(COVARIANCE.get(next)).number(unit(row, column));
            }
        }
        RealMatrix matrix = Triangle.unpack(terms, 6);
        Field name = entry.find("COV_REF_FRAME").orElse(metadata.require("REF_FRAME"));
        if (isRtn(name)) {
            return Optional.of(Covariance.inRtn(matrix.getData()));
        }
        Optional<Transform> transform = transform(name, target, date(entry.require("EPOCH")));
        if (transform.isEmpty()) {
            findings.add(Finding.warning(
                    "covariance.frame", "its covariances in " + Excerpt.quoted(name.value()) + " are ignored"));
            return Optional.empty();
        }
        double[][] jacobian = new double[6][6];
        transform.get().getJacobian(CartesianDerivativesFilter.USE_PV, jacobian);
        return Optional.of(Covariance.inFrame(
                target,
                StateVectors.mapped(MatrixUtils.createRealMatrix(jacobian), matrix)
                        .getData()));
    }

    /** A frame of date stands still if the message gives it an epoch. */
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

    private static Vector3D vector(Section state, String suffix, Measure unit) {
        return new Vector3D(
                state.require("X" + suffix).number(unit),
                state.require("Y" + suffix).number(unit),
                state.require("Z" + suffix).number(unit));
    }
}
