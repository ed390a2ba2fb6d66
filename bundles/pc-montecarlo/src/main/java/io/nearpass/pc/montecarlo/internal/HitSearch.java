package io.nearpass.pc.montecarlo.internal;

import io.nearpass.astro.OrbitPair;
import io.nearpass.astro.RelativeState;
import org.orekit.utils.Constants;

/**
 * Finds whether two orbits come within a radius, at any relative speed. Each step is as long as a bound on the relative
 * acceleration proves that they cannot, so no hit lies between steps. For one thread.
 */
final class HitSearch {
    private static final double MU = Constants.EGM96_EARTH_MU;

    /** The bounds hold for paths that stay this far from the Earth's centre, in m. */
    private static final double LOWEST = Constants.EGM96_EARTH_EQUATORIAL_RADIUS / 2;

    private final double radius;
    private long steps;

    HitSearch(double radius) {
        this.radius = radius;
    }

    /** Returns how near to a sphere counts as on it, in m. Rounding in the positions is about 1e-8 m. */
    static double tolerance(double radius) {
        return 1e-6 * radius + 1e-6;
    }

    /** Returns whether the distance reaches the radius between two times, in either order, ends included. */
    boolean hits(OrbitPair pair, double from, double to) {
        double sense = to < from ? -1 : 1;
        double time = from;
        while (true) {
            steps++;
            RelativeState state = pair.at(time);
            double distance = state.position().getNorm();
            if (distance - radius < tolerance(radius)) {
                return true;
            }
            double opening = sense * state.position().dotProduct(state.velocity()) / distance;
            time += sense * safeStep(state, distance, opening);
            if (!(sense * (to - time) >= 0)) {
                return false;
            }
        }
    }

    /** Returns how many states were evaluated so far. */
    long steps() {
        return steps;
    }

    /**
     * For objects at radii p ≤ s and a distance d, the relative acceleration lies between μd/(ps)^1.5 and 2μd/p³. The
     * first bounds p from below, and the second is then the tidal bound.
     */
    private double safeStep(RelativeState state, double distance, double opening) {
        double pull = state.acceleration().getNorm();
        double height = Math.max(LOWEST, (pull > 0 ? Math.cbrt(MU * distance / pull) : 0) - distance / 2);
        // Even at escape speed, p^1.5 takes this long to halve, which leaves p at 0.63 of its value.
        double cube = height * height * height;
        double horizon = Math.sqrt(cube / (18 * MU));
        double tide = 8 * MU / cube;
        double farthest = (distance + state.velocity().getNorm() * horizon) / (1 - tide * horizon * horizon / 2);
        double lowest = Math.max(LOWEST, 0.62 * height);
        double most = 2 * MU / (lowest * lowest);
        double far = untilContact(distance - radius, opening, 2 * MU / (LOWEST * LOWEST));
        return Math.max(
                far, Math.min(horizon, untilContact(distance - radius, opening, Math.min(most, tide * farthest))));
    }

    /** Returns the positive root of gap + opening t - acceleration t² / 2, in the form that does not cancel. */
    private static double untilContact(double gap, double opening, double acceleration) {
        double root = Math.sqrt(opening * opening + 2 * acceleration * gap);
        return opening > 0 ? (opening + root) / acceleration : 2 * gap / (root - opening);
    }
}
