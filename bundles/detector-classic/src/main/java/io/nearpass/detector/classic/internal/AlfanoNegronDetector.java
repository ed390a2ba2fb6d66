package io.nearpass.detector.classic.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.Provider;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.astro.screening.Slice;
import io.nearpass.astro.screening.SlicedSearch;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/**
 * Alfano and Negron's method (Chen et al. 2017, section 4.2.2): a cubic in the range rate finds the minima within each
 * step, and quintics in the relative position give their distances.
 */
@Component(property = "service.ranking:Integer=-20")
@Provider(id = "alfano-negron", description = "Minima of the range on quintic splines")
public final class AlfanoNegronDetector implements CloseApproachDetector {
    /** Share of the reach that is added for a slow pair's shallow minimum, which the cubic places poorly. */
    private static final double SHALLOW = 0.05;

    @Override
    public void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor) {
        SlicedSearch.run(task, AlfanoNegronDetector::search, sink, monitor);
    }

    private static void search(Slice slice) {
        ArcModels<Spline> splines = new ArcModels<>(slice, Spline::of);
        Pair.forEach(slice, pair -> compare(pair, splines.primary(pair), splines.secondary(pair)));
    }

    private static void compare(Pair pair, Spline primary, Spline secondary) {
        int steps = primary.pieces().size();
        double step = (pair.end() - pair.start()) / steps;
        double reach = (1 + SHALLOW) * pair.reach() + 2 * pair.roughness();
        // A pair that comes within reach is no farther apart than this at the nearer end of the step.
        double far = reach + pair.maxSpeed() * step / 2;
        for (int i = 0; i < steps; i++) {
            Quintic one = primary.pieces().get(i);
            Quintic other = secondary.pieces().get(i);
            if (one.start().position().distanceSq(other.start().position()) > far * far
                    && one.end().position().distanceSq(other.end().position()) > far * far) {
                continue;
            }
            Quintic relative =
                    new Quintic(other.start().minus(one.start()), other.end().minus(one.end()));
            if (relative.leastNorm()
                    <= reach + primary.errors().get(i) + secondary.errors().get(i)) {
                pair.suspect(pair.start() + i * step, pair.start() + (i + 1) * step);
            }
        }
    }
}
