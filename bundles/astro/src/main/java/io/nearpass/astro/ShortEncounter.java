package io.nearpass.astro;

import io.nearpass.api.Finding;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcOptions;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.Precision;

/**
 * Judges whether an encounter is over so soon that the objects pass each other along one straight line. Safe across
 * threads.
 */
public final class ShortEncounter {
    /**
     * Below this share of the orbital speed (45 m/s in low orbit) the two orbits stay side by side, and the likeliest
     * collision may lie anywhere along them.
     */
    private static final double MIN_SPEED_SHARE = 0.006;

    /** Over more than this share of an orbit, the path bends and the covariance turns. */
    private static final double MAX_DURATION_SHARE = 0.01;

    /** A collision this share of an orbit away from TCA may as well belong to the next crossing. */
    private static final double MAX_OFFSET_SHARE = 0.125;

    /** Orbits that cross once cross again half a revolution later; a longer window than this may hold both. */
    private static final double MAX_HALF_WINDOW_SHARE = 0.3;

    /** An encounter lasts for so many sigmas of its time to either side. */
    private static final double DURATION_SIGMAS = 3;

    private ShortEncounter() {}

    /** Returns what speaks against a short encounter on the nominal states alone. */
    public static Optional<Finding> objection(Conjunction conjunction, PcOptions options) {
        Vector3D position = conjunction.primary().position();
        double orbitalSpeed = conjunction.primary().velocity().getNorm();
        double speed = conjunction.relativeSpeed();
        if (speed < MIN_SPEED_SHARE * orbitalSpeed) {
            return Optional.of(Finding.invalid(
                    "encounter.slow",
                    "at " + Precision.round(speed, 3)
                            + " m/s the encounter is too slow for a method that takes it as short"));
        }
        double circuit = 2 * Math.PI * position.getNorm() / orbitalSpeed;
        if (options.halfWindow().orElse(0) > MAX_HALF_WINDOW_SHARE * circuit) {
            return Optional.of(Finding.invalid(
                    "encounter.window",
                    "the window may hold several passes, and a method for short encounters counts only one"));
        }
        return Optional.empty();
    }

    /** Returns what speaks against a short encounter, given its most likely collision. */
    public static Optional<Finding> objection(
            Conjunction conjunction, PcOptions options, CollisionPoint point, double period) {
        return objection(conjunction, options).or(() -> objection(point, period, options));
    }

    /** Returns how long the encounter lasts, in seconds. */
    public static double duration(CollisionPoint point) {
        return 2
                * (DURATION_SIGMAS * point.timeSigma()
                        + point.plane().radius() / point.relativeVelocity().getNorm());
    }

    private static Optional<Finding> objection(CollisionPoint point, double period, PcOptions options) {
        double duration = duration(point);
        double offset = Math.abs(point.time());
        if (!point.converged()) {
            return Optional.of(
                    Finding.invalid("encounter.unsettled", "the search for the most likely collision did not settle"));
        }
        if (duration > MAX_DURATION_SHARE * period) {
            return Optional.of(Finding.invalid(
                    "encounter.long",
                    "the encounter lasts " + Math.round(duration) + " s, too long to count as short in an orbit of "
                            + Math.round(period) + " s"));
        }
        if (offset > MAX_OFFSET_SHARE * period) {
            return Optional.of(Finding.invalid(
                    "encounter.offset",
                    "the most likely collision lies " + Math.round(offset) + " s from TCA, so there may be others"));
        }
        if (offset + duration / 2 > options.halfWindow().orElse(Double.POSITIVE_INFINITY)) {
            return Optional.of(Finding.invalid(
                    "encounter.window",
                    "the window cuts into the encounter, and a method for short encounters counts all of it"));
        }
        return Optional.empty();
    }
}
