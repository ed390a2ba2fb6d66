package io.nearpass.astro.screening;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Joins the parts of stays across slices and segments, and passes on whole stays in order of TCA. Only a stay that goes
 * on for more than a slice after its TCA comes out of order, when it ends.
 */
final class StayJoiner {
    /** Parts this close in time, in s, are one stay. */
    private static final double ADJOINING = 1e-3;

    private final Consumer<Stay> sink;
    private final Map<Long, Stay> open = new LinkedHashMap<>();
    private final Queue<Stay> closed = new PriorityQueue<>(Comparator.comparingDouble(Stay::tca)
            .thenComparingInt(Stay::primary)
            .thenComparingInt(Stay::secondary));

    StayJoiner(Consumer<Stay> sink) {

        this.sink = sink;
    }

    /** Takes the parts found in the next slice. */
    void addSlice(List<Stay> parts, double start, double end) {
        for (Stay part :
                parts.stream().sorted(Comparator.comparingDouble(Stay::entry)).toList()) {
            Stay earlier = open.put(part.pair(), part);
            if (earlier != null && part.entry() <= earlier.exit() + ADJOINING) {
                open.put(part.pair(), earlier.followedBy(part));
            } else if (earlier != null) {
                closed.add(earlier);
            }
        }
        release(end - ADJOINING, start);
    }

    /** Passes on all that is left, at the window's end. */
    void finish() {
        release(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private void release(double exitBefore, double tcaBefore) {
        for (Iterator<Stay> stays = open.values().iterator(); stays.hasNext(); ) {
            Stay stay = stays.next();
            if (stay.exit() < exitBefore) {
                closed.add(stay);
                stays.remove();
            }
        }
        while (!closed.isEmpty() && closed.element().tca() < tcaBefore) {
            Stay stay = closed.remove();
            if (stay.visit().happened()) {
                sink.accept(stay);
            }
        }
    }
}
