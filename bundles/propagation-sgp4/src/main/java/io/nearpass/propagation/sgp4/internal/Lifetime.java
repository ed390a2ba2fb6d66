package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.MotionBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/**
 * The parts of a window in which an element set gives a smooth orbit above the ground.
 *
 * <p>SGP4 has no notion of decay: past re-entry it may give plausible positions again. So the search runs outward from
 * the epoch, and the first time below the surface, or the first failure, is final.
 */
record Lifetime(List<TimeSpan> segments, List<Finding> findings) {
    /** How closely the end of life is found, s. */
    private static final double RESOLUTION = 0.5;

    /** With a perigee nearer the Earth's centre than this, in m, the theory's small terms are no longer small. */
    private static final double LEAST_PERIGEE = Sgp4Model.EARTH_RADIUS / 4;

    /** SDP4 changes its lunisolar formulas at this inclination, in rad, and its position jumps by kilometres. */
    private static final double LYDDANE_INCLINATION = 0.2;

    /** The time left out on each side of such a jump, s. */
    private static final double JUMP_CLEARANCE = 4e-4;

    static Lifetime of(Sgp4Model model, TimeSpan window, TimeScale utc) {
        AbsoluteDate epoch = model.epoch();
        double start = window.start().durationFrom(epoch);
        double end = window.end().durationFrom(epoch);
        if (new Envelope(model, Math.min(0, start), Math.max(0, end)).minRadius() >= Sgp4Model.EARTH_RADIUS) {
            return new Lifetime(List.copyOf(splitAtJumps(model, window)), List.of());
        }
        if (!aloft(model, 0)) {
            Finding finding = Finding.warning("sgp4.decayed", "the element set gives no orbit at its own epoch");
            return new Lifetime(List.of(), List.of(finding));
        }
        List<Finding> findings = new ArrayList<>();
        AbsoluteDate from = window.start();
        AbsoluteDate to = window.end();
        OptionalDouble birth = start < 0 ? lastAloft(model, 0, start) : OptionalDouble.empty();
        if (birth.isPresent()) {
            from = epoch.shiftedBy(birth.getAsDouble());
            findings.add(Finding.warning(
                    "sgp4.not-yet-in-orbit", "the element set gives no orbit before " + format(from, utc)));
        }
        OptionalDouble death = end > 0 ? lastAloft(model, 0, end) : OptionalDouble.empty();
        if (death.isPresent()) {
            to = epoch.shiftedBy(death.getAsDouble());
            findings.add(endOfLife(model, death.getAsDouble(), format(to, utc)));
        }
        List<TimeSpan> segments = to.isBefore(from) ? List.of() : splitAtJumps(model, new TimeSpan(from, to));
        return new Lifetime(List.copyOf(segments), List.copyOf(findings));
    }

    private static Finding endOfLife(Sgp4Model model, double time, String date) {
        return model.radius(time + RESOLUTION) < 1.01 * Sgp4Model.EARTH_RADIUS
                ? Finding.warning("sgp4.decayed", "by its element set the object decays at " + date)
                : Finding.warning("sgp4.failed", "the element set gives no orbit after " + date);
    }

    private static String format(AbsoluteDate date, TimeScale utc) {
        return date.getComponents(utc).toStringWithoutUtcOffset(utc.minuteDuration(date), 0) + "Z";
    }

    private static boolean aloft(Sgp4Model model, double time) {
        return model.radius(time) >= Sgp4Model.EARTH_RADIUS;
    }

    /** Returns the last good time on the way from a good time to another, or nothing if all the way is good. */
    private static OptionalDouble lastAloft(Sgp4Model model, double near, double far) {
        Envelope envelope = new Envelope(model, near, far);
        double length = Math.abs(far - near);
        if (envelope.minRadius() >= Sgp4Model.EARTH_RADIUS) {
            return OptionalDouble.empty();
        }
        boolean credible = envelope.minRadius() >= LEAST_PERIGEE;
        if (length <= RESOLUTION) {
            return credible && aloft(model, far) ? OptionalDouble.empty() : OptionalDouble.of(near);
        }
        if (length <= Envelope.LONGEST_FOR_BOUNDS && credible) {
            MotionBounds bounds = envelope.bounds();
            double dip = bounds.maxRadialAcceleration() * length * length / 8 + 2 * bounds.roughness();
            if (Math.min(model.radius(near), model.radius(far)) - dip >= Sgp4Model.EARTH_RADIUS) {
                return OptionalDouble.empty();
            }
        }
        double middle = (near + far) / 2;
        OptionalDouble found = lastAloft(model, near, middle);
        return found.isPresent() ? found : lastAloft(model, middle, far);
    }

    private static List<TimeSpan> splitAtJumps(Sgp4Model model, TimeSpan life) {
        if (!model.deepSpace()) {
            return List.of(life);
        }
        AbsoluteDate epoch = model.epoch();
        List<Double> jumps = new ArrayList<>();
        findJumps(model, life.start().durationFrom(epoch), life.end().durationFrom(epoch), jumps);
        List<TimeSpan> segments = new ArrayList<>();
        AbsoluteDate from = life.start();
        for (double jump : jumps) {
            AbsoluteDate before = epoch.shiftedBy(jump - JUMP_CLEARANCE);
            if (before.isAfter(from)) {
                segments.add(new TimeSpan(from, before));
            }
            from = epoch.shiftedBy(jump + JUMP_CLEARANCE);
        }
        if (!from.isAfter(life.end())) {
            segments.add(new TimeSpan(from, life.end()));
        }
        return segments;
    }

    private static void findJumps(Sgp4Model model, double start, double end, List<Double> jumps) {
        double before = Math.abs(model.meanElements(start).inclination()) - LYDDANE_INCLINATION;
        double after = Math.abs(model.meanElements(end).inclination()) - LYDDANE_INCLINATION;
        if ((before < 0) == (after < 0)) {
            double phase = Envelope.LUNAR_RATE * (end - start);
            double sway = model.disturbances().lunisolar() * Math.min(2, phase * phase / 4);
            if (end - start < RESOLUTION || Math.min(Math.abs(before), Math.abs(after)) > sway) {
                return;
            }
        } else if (end - start < JUMP_CLEARANCE / 4) {
            jumps.add(start);
            return;
        }
        findJumps(model, start, (start + end) / 2, jumps);
        findJumps(model, (start + end) / 2, end, jumps);
    }
}
