package io.nearpass.detector.classic.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.Provider;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.astro.screening.Slice;
import io.nearpass.astro.screening.SlicedSearch;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/**
 * The smart sieve (Chen et al. 2017, section 4.2.1): ever finer tests of the range at fixed steps. The limits on speed
 * and acceleration are each trajectory's own, and the relative velocity is that of the chord across a step, so it
 * misses nothing that keeps to its declared bounds.
 */
@Component(property = "service.ranking:Integer=-10")
@Provider(id = "smart-sieve", description = "Range sieves at fixed steps; complete within the trajectories' bounds")
public final class SmartSieveDetector implements CloseApproachDetector {
    /** The step that the book finds quickest, s. */
    private static final double STEP = 180;

    @Override
    public void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor) {
        SlicedSearch.run(task, SmartSieveDetector::search, sink, monitor);
    }

    private static void search(Slice slice) {
        ArcModels<double[]> positions =
                new ArcModels<>(slice, (arc, from, to) -> arc.sample(from, to, Pair.steps(to - from, STEP)));
        Pair.forEach(slice, pair -> sieve(pair, positions.primary(pair), positions.secondary(pair)));
    }

    private static void sieve(Pair pair, double[] primary, double[] secondary) {
        int steps = pair.steps(STEP);
        double step = (pair.end() - pair.start()) / steps;
        double reach = pair.reach() + 2 * pair.roughness();
        double acceleration = pair.primary().bounds().maxAcceleration()
                + pair.secondary().bounds().maxAcceleration();
        // Eq. 4.45, and eq. 4.46 for a chord, from which a path strays by at most a t² / 8.
        double coarse = reach + pair.maxSpeed() * step;
        double curved = reach + acceleration * step * step / 8;
        for (int i = 0; i < steps; i++) {
            double x = secondary[3 * i] - primary[3 * i];
            double y = secondary[3 * i + 1] - primary[3 * i + 1];
            double z = secondary[3 * i + 2] - primary[3 * i + 2];
            if (Math.abs(x) <= coarse
                    && Math.abs(y) <= coarse
                    && Math.abs(z) <= coarse
                    && x * x + y * y + z * z <= coarse * coarse) {
                Vector3D next = Samples.at(secondary, i + 1).subtract(Samples.at(primary, i + 1));
                sieveChord(pair, new Vector3D(x, y, z), next, curved, pair.start() + i * step, step);
            }
        }
    }

    /** Reports the part of a chord that lies within a radius: the tests of eqs. 4.46 and 4.47 in one. */
    private static void sieveChord(Pair pair, Vector3D from, Vector3D to, double radius, double time, double step) {
        Vector3D chord = to.subtract(from);
        double squaredLength = chord.getNormSq();
        double nearest = squaredLength > 0 ? -from.dotProduct(chord) / squaredLength : 0;
        double room = radius * radius - from.add(nearest, chord).getNormSq();
        if (room >= 0) {
            double half = squaredLength > 0 ? Math.sqrt(room / squaredLength) : 1;
            if (nearest - half <= 1 && nearest + half >= 0) {
                pair.suspect(time + Math.max(0, nearest - half) * step, time + Math.min(1, nearest + half) * step);
            }
        }
    }
}
