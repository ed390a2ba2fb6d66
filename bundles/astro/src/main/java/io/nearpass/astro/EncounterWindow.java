package io.nearpass.astro;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcOptions;

/** The time in which a collision counts, in seconds from TCA. Immutable. */
public record EncounterWindow(double start, double end) {
    private static final int STEPS_PER_ORBIT = 128;

    /**
     * Returns the user's window or else the time that belongs to this approach and not to its neighbours: to each side
     * up to where the nominal distance stops growing, but at least a quarter and at most half of the shorter period.
     */
    public static EncounterWindow of(Conjunction conjunction, PcOptions options, UncertainOrbits orbits) {
        if (options.halfWindow().isPresent()) {
            return new EncounterWindow(
                    -options.halfWindow().getAsDouble(), options.halfWindow().getAsDouble());
        }
        OrbitPair nominal = orbits.at(new double[UncertainOrbits.DIMENSION]);
        double step = orbits.period() / STEPS_PER_ORBIT;
        return new EncounterWindow(turningPoint(nominal, -step), turningPoint(nominal, step));
    }

    /** Returns the length in seconds. */
    public double duration() {
        return end - start;
    }

    /** Returns the time in the window that is nearest to a given one. */
    public double clamp(double time) {
        return Math.max(start, Math.min(end, time));
    }

    private static double turningPoint(OrbitPair nominal, double step) {
        int steps = STEPS_PER_ORBIT / 4;
        while (steps < STEPS_PER_ORBIT / 2) {
            RelativeState state = nominal.at(steps * step);
            if (step * state.position().dotProduct(state.velocity()) < 0) {
                break;
            }
            steps++;
        }
        return steps * step;
    }
}
