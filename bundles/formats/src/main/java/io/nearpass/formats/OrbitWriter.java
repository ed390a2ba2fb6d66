package io.nearpass.formats;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.StateVectors;
import io.nearpass.formats.internal.ndm.Measure;
import io.nearpass.formats.internal.ndm.Notation;
import io.nearpass.formats.internal.ndm.OrbitMetadata;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** Writes states as OPMs and trajectories as OEMs (CCSDS 502.0-B-3), in KVN and EME2000. Safe across threads. */
public final class OrbitWriter {
    /** An OPM with a manoeuvre must have a mass and its change. Where those are unknown, these stand in. */
    private static final double STAND_IN_MASS = 1000;

    private static final double EXHAUST_SPEED = 220 * Constants.G0_STANDARD_GRAVITY;

    /** Seconds between the states of an OEM. */
    private static final double STEP = 60;

    private final Frame frame;
    private final UtcTime time;

    /** Creates a writer that takes leap seconds and frames from a context. */
    public OrbitWriter(DataContext context) {
        frame = context.getFrames().getEME2000();
        time = new UtcTime(context);
    }

    /** Returns a state with its coefficients, covariance and burns, below some comments. */
    public String opm(ObjectState given, List<String> comments) {
        ObjectState state = given.inFrame(frame);
        Notation out = header("OPM", comments);
        metadata(out, state.object());
        out.text("EPOCH", time(state.epoch()));
        double[] motion = StateVectors.toArray(new PVCoordinates(state.position(), state.velocity()));
        for (int i = 0; i < motion.length; i++) {
            out.number(OrbitMetadata.STATE.get(i), motion[i], i < 3 ? Measure.KM : Measure.KM_PER_S);
        }
        double mass = parameters(out, state);
        state.rtnCovariance().filter(Covariance::hasVelocity).ifPresent(covariance -> covariance(out, covariance));
        for (Burn burn :
                state.attachments().get(BurnPlan.class).map(BurnPlan::burns).orElse(List.of())) {
            boolean inertial = burn.axes() == Burn.Axes.INERTIAL;
            double[] deltaV = (inertial
                            ? given.frame()
                                    .getStaticTransformTo(frame, burn.ignition())
                                    .transformVector(burn.deltaV())
                            : burn.deltaV())
                    .toArray();
            out.comment("The change of mass is that for a specific impulse of 220 s.");
            out.text("MAN_EPOCH_IGNITION", time(burn.ignition()));
            out.number("MAN_DURATION", burn.duration(), Measure.SECOND);
            out.number("MAN_DELTA_MASS", mass * Math.expm1(-burn.deltaV().getNorm() / EXHAUST_SPEED), Measure.KG);
            out.text("MAN_REF_FRAME", inertial ? "EME2000" : burn.axes().name());
            IntStream.range(0, 3).forEach(i -> out.number("MAN_DV_" + (i + 1), deltaV[i], Measure.KM_PER_S));
        }
        return out.finish();
    }

    /** Returns a trajectory, a state each minute and a segment for each of its own, below some comments. */
    public String oem(Trajectory trajectory, List<String> comments) {
        Notation out = header("OEM", comments);
        for (TimeSpan segment : trajectory.segments()) {
            // Whole milliseconds within the segment, so that the printed times are the true ones.
            AbsoluteDate start = time.parse(
                            time(segment.start().shiftedBy(1e-3)).substring(0, 23))
                    .orElseThrow();
            double length = Math.floor(1e3 * segment.end().durationFrom(start) - 1e-6) / 1e3;
            if (length >= 1) {
                states(out, trajectory, TimeSpan.of(start, length));
            }
        }
        return out.finish();
    }

    private void states(Notation out, Trajectory trajectory, TimeSpan span) {
        out.line("META_START");
        metadata(out, trajectory.orbit().object());
        out.text("START_TIME", time(span.start()));
        out.text("STOP_TIME", time(span.end()));
        out.line("META_STOP");
        long steps = Math.max(1, Math.round(span.duration() / STEP));
        for (long i = 0; i <= steps; i++) {
            AbsoluteDate date = i == steps ? span.end() : span.start().shiftedBy(i * STEP);
            double[] state = StateVectors.toArray(
                    trajectory.frame().getKinematicTransformTo(frame, date).transformOnlyPV(trajectory.stateAt(date)));
            out.line(time(date)
                    + IntStream.range(0, 6)
                            .mapToObj(k -> String.format(Locale.ROOT, k < 3 ? " %.7f" : " %.10f", state[k] / 1000))
                            .collect(Collectors.joining()));
        }
    }

    private Notation header(String type, List<String> comments) {
        Notation out = Notation.kvn(type, "3.0");
        comments.forEach(out::comment);
        out.text("CREATION_DATE", time(time.now()));
        out.text("ORIGINATOR", "NEARPASS");
        return out;
    }

    private static void metadata(Notation out, SpaceObject object) {
        boolean designated =
                !object.designator().isEmpty() && object.catalogNumber().isPresent();
        if (designated) {
            out.comment("NORAD_CAT_ID = " + object.id());
        }
        out.text("OBJECT_NAME", object.name());
        out.text("OBJECT_ID", designated ? object.designator() : object.id());
        out.text("CENTER_NAME", "EARTH");
        out.text("REF_FRAME", "EME2000");
        out.text("TIME_SYSTEM", "UTC");
    }

    /** Returns the mass that was written. */
    private static double parameters(Notation out, ObjectState state) {
        Optional<OrbitDetermination.Parameters> known =
                state.attachments().get(OrbitDetermination.class).map(OrbitDetermination::parameters);
        Optional<Double> own =
                known.map(parameters -> parameters.mass().orElse(0)).filter(value -> value > 0);
        double mass = own.orElse(STAND_IN_MASS);
        out.comment((own.isPresent() ? "Each" : "The mass is unknown and a stand-in. Each")
                + " area includes its coefficient.");
        out.number("MASS", mass, Measure.KG);
        known.ifPresent(parameters -> {
            area(out, "SOLAR_RAD", parameters.radiationAreaOverMass(), mass);
            area(out, "DRAG", parameters.dragAreaOverMass(), mass);
        });
        return mass;
    }

    private static void area(Notation out, String force, OptionalDouble ratio, double mass) {
        if (ratio.orElse(-1) >= 0) {
            out.number(force + "_AREA", ratio.orElseThrow() * mass, Measure.M2);
            out.number(force + "_COEFF", 1, Measure.NONE);
        }
    }

    private static void covariance(Notation out, Covariance covariance) {
        out.text("COV_REF_FRAME", "RTN");
        Iterator<String> keys = OrbitMetadata.COVARIANCE.iterator();
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                out.number(keys.next(), covariance.get(row, column), OrbitMetadata.unit(row, column));
            }
        }
    }

    private String time(AbsoluteDate date) {
        return time.format(date).replace("Z", "");
    }
}
