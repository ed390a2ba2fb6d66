package io.nearpass.detector.classic.internal;

import io.nearpass.astro.screening.Arc;
import org.hipparchus.util.MathUtils;
import org.orekit.utils.PVCoordinates;

/**
 * Hoots's search of a pair whose planes meet in no clear line: it steps along both trajectories, and reports each step
 * in which the range stops falling (Chen et al. 2017, eq. 4.29).
 */
final class CoplanarSearch {
    /** Hoots takes five steps per orbit; eight leave room for the perturbations. */
    private static final int STEPS_PER_ORBIT = 8;

    private static final double SHORTEST_STEP = 60;

    private CoplanarSearch() {}

    static void run(Pair pair) {
        double period = Math.min(quickestTurn(pair.primary()), quickestTurn(pair.secondary()));
        int steps = pair.steps(Math.max(SHORTEST_STEP, period / STEPS_PER_ORBIT));
        double step = (pair.end() - pair.start()) / steps;
        PVCoordinates before = relative(pair, pair.start());
        for (int i = 0; i < steps; i++) {
            double time = pair.start() + i * step;
            PVCoordinates after = relative(pair, time + step);
            boolean turns = before.getPosition().dotProduct(before.getVelocity()) <= 0
                    && after.getPosition().dotProduct(after.getVelocity()) >= 0;
            double nearer =
                    Math.min(before.getPosition().getNorm(), after.getPosition().getNorm());
            if (turns || nearer <= pair.reach()) {
                pair.suspect(time, time + step);
            }
            before = after;
        }
    }

    /** Returns the time that a turn would take at the rate of the perigee. */
    private static double quickestTurn(Arc arc) {
        return MathUtils.TWO_PI * arc.bounds().minRadius() / arc.bounds().maxSpeed();
    }

    private static PVCoordinates relative(Pair pair, double time) {
        return new PVCoordinates(Samples.state(pair.primary(), time), Samples.state(pair.secondary(), time));
    }
}
