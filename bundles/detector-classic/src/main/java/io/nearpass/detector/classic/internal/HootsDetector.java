package io.nearpass.detector.classic.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.Provider;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.astro.screening.Slice;
import io.nearpass.astro.screening.SlicedSearch;
import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/**
 * Hoots's apogee-perigee, path and time filters (Chen et al. 2017, section 4.1.1), on ellipses that are held fixed for
 * a slice. The path filter compares radii over the time filter's angular windows, which needs no iteration.
 */
@Component(property = "service.ranking:Integer=-30")
@Provider(id = "hoots", description = "Apogee-perigee, path and time filters on fixed ellipses; may miss approaches")
public final class HootsDetector implements CloseApproachDetector {
    /** Windows wider than this on either side, in rad, filter too little, and the pair counts as coplanar. */
    private static final double WIDEST = 0.5;

    @Override
    public void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor) {
        SlicedSearch.run(task, HootsDetector::search, sink, monitor);
    }

    private static void search(Slice slice) {
        ArcModels<OrbitModel> orbits = new ArcModels<>(slice, OrbitModel::fixed);
        Pair.forEach(slice, pair -> compare(pair, orbits.primary(pair), orbits.secondary(pair)));
    }

    private static void compare(Pair pair, OrbitModel primary, OrbitModel secondary) {
        double start = pair.start();
        Ellipse one = primary.middle();
        Ellipse other = secondary.middle();
        Vector3D line = other.normal().crossProduct(one.normal());
        double width = Passage.width(primary, secondary, pair.reach(), line.getNorm());
        double otherWidth = Passage.width(secondary, primary, pair.reach(), line.getNorm());
        if (!(Math.max(width, otherWidth) < WIDEST && primary.elliptic() && secondary.elliptic())) {
            CoplanarSearch.run(pair);
            return;
        }
        for (Vector3D node : List.of(line, line.negate())) {
            Passage pass = Passage.of(primary, one, node, width, start);
            Passage otherPass = Passage.of(secondary, other, node, otherWidth, start);
            if (pass.levelWith(otherPass, pair.reach())) {
                filterTimes(pair, pass, one.period(), otherPass, other.period());
            }
        }
    }

    /** Repeats both windows, period after period, and reports where they overlap. */
    private static void filterTimes(Pair pair, Passage first, double period, Passage otherFirst, double otherPeriod) {
        Passage pass = first;
        Passage other = otherFirst;
        while (Math.max(pass.entry(), other.entry()) <= pair.end()) {
            pass.suspectWith(other, pair);
            if (pass.exit() < other.exit()) {
                pass = pass.shiftedBy(period);
            } else {
                other = other.shiftedBy(otherPeriod);
            }
        }
    }
}
