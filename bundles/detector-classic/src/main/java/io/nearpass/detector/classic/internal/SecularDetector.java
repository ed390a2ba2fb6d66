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
 * Detection on secular elements (Chen et al. 2017, section 4.1.2). Each time that the primary crosses the other's
 * plane, both orbits are taken as they have drifted by then, and the two crossings are compared in time and radius.
 */
@Component(property = "service.ranking:Integer=-40")
@Provider(id = "secular", description = "Times and radii at the crossings of drifting orbits; may miss approaches")
public final class SecularDetector implements CloseApproachDetector {
    /**
     * Below this sine of the angle between the planes, the pair counts as coplanar. A plane turns by up to 0.003 rad in
     * half a slice, so above it the line of the crossings moves by less than {@link #SWING}.
     */
    private static final double LEAST_TILT = 0.03;

    /** In rad. */
    private static final double SWING = 0.2;

    /** Windows wider than this on either side, in rad, also make the pair count as coplanar. */
    private static final double WIDEST = 0.2;

    @Override
    public void detect(DetectionTask task, Consumer<CloseApproach> sink, Monitor monitor) {
        SlicedSearch.run(task, SecularDetector::search, sink, monitor);
    }

    private static void search(Slice slice) {
        ArcModels<OrbitModel> orbits = new ArcModels<>(slice, OrbitModel::drifting);
        Pair.forEach(slice, pair -> compare(pair, orbits.primary(pair), orbits.secondary(pair)));
    }

    private static void compare(Pair pair, OrbitModel primary, OrbitModel secondary) {
        Ellipse ellipse = primary.middle();
        Vector3D line = secondary.middle().normal().crossProduct(ellipse.normal());
        double width = Passage.width(primary, secondary, pair.reach(), line.getNorm());
        double otherWidth = Passage.width(secondary, primary, pair.reach(), line.getNorm());
        if (!(line.getNorm() > LEAST_TILT
                && Math.max(width, otherWidth) < WIDEST
                && primary.elliptic()
                && secondary.elliptic())) {
            CoplanarSearch.run(pair);
            return;
        }
        for (int side = -1; side <= 1; side += 2) {
            Passage rough = Passage.of(primary, ellipse, line.scalarMultiply(side), width + SWING, pair.start());
            for (; rough.entry() <= pair.end(); rough = rough.shiftedBy(ellipse.period())) {
                if (rough.exit() >= pair.start()) {
                    compareCrossings(pair, primary, secondary, side, rough.middle());
                }
            }
        }
    }

    /** Applies the tests of eqs. 4.41 to 4.44 at one of the two crossings, with the elements of that time. */
    private static void compareCrossings(Pair pair, OrbitModel primary, OrbitModel secondary, int side, double near) {
        double time = Math.max(pair.start(), Math.min(pair.end(), near));
        Ellipse one = primary.at(time);
        Ellipse other = secondary.at(time);
        Vector3D node = other.normal().crossProduct(one.normal()).scalarMultiply(side);
        double width = Passage.width(primary, secondary, pair.reach(), node.getNorm());
        double otherWidth = Passage.width(secondary, primary, pair.reach(), node.getNorm());
        Passage pass = Passage.of(primary, one, node, width, near);
        Passage otherPass = Passage.of(secondary, other, node, otherWidth, pass.middle());
        if (pass.levelWith(otherPass, pair.reach())) {
            pass.suspectWith(otherPass, pair);
        }
    }
}
