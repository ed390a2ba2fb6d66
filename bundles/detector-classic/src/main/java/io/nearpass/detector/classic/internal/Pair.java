package io.nearpass.detector.classic.internal;

import io.nearpass.astro.screening.Arc;
import io.nearpass.astro.screening.Slice;
import java.util.List;
import java.util.function.Consumer;

/**
 * Two arcs that have passed the apogee-perigee filter, with which all four methods begin.
 *
 * @param first the primary's place among the slice's arcs
 * @param second the other's place
 */
record Pair(Slice slice, int first, int second) {
    /** Visits the pairs that share some time and whose ranges of radius come within reach (Chen et al., eq. 4.2). */
    static void forEach(Slice slice, Consumer<Pair> action) {
        List<Arc> arcs = slice.arcs();
        for (int first = 0; first < slice.primaries(); first++) {
            slice.progress((double) first / slice.primaries());
            Arc primary = arcs.get(first);
            double lowest = primary.bounds().minRadius() - slice.reach();
            double highest = primary.bounds().maxRadius() + slice.reach();
            for (int second = first + 1; second < arcs.size(); second++) {
                Arc other = arcs.get(second);
                if (other.bounds().minRadius() <= highest
                        && other.bounds().maxRadius() >= lowest
                        && other.object() != primary.object()
                        && other.start() <= primary.end()
                        && other.end() >= primary.start()) {
                    action.accept(new Pair(slice, first, second));
                }
            }
        }
    }

    Arc primary() {
        return slice.arcs().get(first);
    }

    Arc secondary() {
        return slice.arcs().get(second);
    }

    double start() {
        return Math.max(primary().start(), secondary().start());
    }

    double end() {
        return Math.min(primary().end(), secondary().end());
    }

    double reach() {
        return slice.reach();
    }

    /** Returns a limit on the relative speed, in m/s. */
    double maxSpeed() {
        return primary().bounds().maxSpeed() + secondary().bounds().maxSpeed();
    }

    /** Returns how far the relative position can lie from a smooth curve, in m. */
    double roughness() {
        return primary().bounds().roughness() + secondary().bounds().roughness();
    }

    /** Returns into how many equal steps, none longer than the given one, the common time divides. */
    int steps(double longest) {
        return steps(end() - start(), longest);
    }

    static int steps(double duration, double longest) {
        return Math.max(1, (int) Math.ceil(duration / longest));
    }

    void suspect(double from, double to) {
        slice.suspect(first, second, from, to);
    }
}
