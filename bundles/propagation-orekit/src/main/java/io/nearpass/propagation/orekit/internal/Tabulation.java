package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.astro.HermiteArc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * Turns any motion into a table that threads can share. Steps are halved until cubics follow the motion to a
 * centimetre. Where no step is short enough, as at an impulse, a new segment begins.
 */
final class Tabulation {
    private static final double TOLERANCE = 0.01;
    private static final double LONGEST_STEP = 240;

    /** A break is found to within this many seconds, which is short enough for a stay to continue across it. */
    private static final double SHORTEST_STEP = 5e-4;

    /** A change of velocity by more than this, in m/s², over a step is no gravity or steady thrust, but an impulse. */
    private static final double GREATEST_ACCELERATION = 100;

    /** Several times what a year in low orbit needs. */
    private static final int MAX_ROWS = 5_000_000;

    private final Function<AbsoluteDate, TimeStampedPVCoordinates> motion;
    private final List<HermiteArc> arcs = new ArrayList<>();
    private final List<TimeStampedPVCoordinates> rows = new ArrayList<>();
    private int count;

    private Tabulation(Function<AbsoluteDate, TimeStampedPVCoordinates> motion) {
        this.motion = motion;
    }

    static List<HermiteArc> of(Function<AbsoluteDate, TimeStampedPVCoordinates> motion, TimeSpan span) {
        Tabulation table = new Tabulation(motion);
        TimeStampedPVCoordinates from = motion.apply(span.start());
        table.rows.add(from);
        int steps = (int) Math.ceil(span.duration() / LONGEST_STEP);
        for (int i = 1; i <= steps; i++) {
            Monitor.NONE.checkCancelled();
            TimeStampedPVCoordinates to =
                    motion.apply(i == steps ? span.end() : span.start().shiftedBy(i * span.duration() / steps));
            table.add(from, to);
            from = to;
        }
        table.endArc();
        return table.arcs;
    }

    private void add(TimeStampedPVCoordinates from, TimeStampedPVCoordinates to) {
        double step = to.durationFrom(from);
        TimeStampedPVCoordinates middle = motion.apply(from.getDate().shiftedBy(step / 2));
        if (++count > MAX_ROWS
                || !Double.isFinite(
                        middle.getPosition().getNormSq() + middle.getVelocity().getNormSq())) {
            throw new NearpassException("propagation.failed", "the propagator's states are erratic, or not numbers");
        }
        boolean fits = error(from, middle, to) <= TOLERANCE
                && from.getVelocity().distance(to.getVelocity()) <= GREATEST_ACCELERATION * step;
        if (!fits && step > SHORTEST_STEP) {
            add(from, middle);
            add(middle, to);
            return;
        }
        if (!fits) {
            endArc();
        }
        rows.add(to);
    }

    /** The position alone would pass a jump that lies to one side, or an S-shaped error. */
    private static double error(
            TimeStampedPVCoordinates from, TimeStampedPVCoordinates middle, TimeStampedPVCoordinates to) {
        PVCoordinates cubic = new HermiteArc(List.of(from, to), 2).stateAt(middle.getDate());
        return cubic.getPosition().distance(middle.getPosition())
                + cubic.getVelocity().distance(middle.getVelocity()) * to.durationFrom(from) / 16;
    }

    private void endArc() {
        if (rows.size() > 1) {
            arcs.add(new HermiteArc(rows, 2));
        }
        rows.clear();
    }
}
