package io.nearpass.propagation.ephemeris.internal;

import io.nearpass.api.TimeSpan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Cuts a segment into runs of states that one polynomial may join. */
final class Runs {
    /** A step so many times longer than those around it is a gap. */
    private static final double GAP_RATIO = 3.5;

    /** Where the step changes by more than this, close states would magnify their rounding over the long step. */
    private static final double STEP_RATIO = 8;

    private static final int NEIGHBOURS = 5;

    private Runs() {}

    /** Returns runs of two states or more. They end at a repeated epoch, a gap, or a sharp change of step. */
    static List<List<TimeStampedPVCoordinates>> of(List<TimeStampedPVCoordinates> states) {
        double[] steps = new double[states.size() - 1];
        Arrays.setAll(steps, i -> states.get(i + 1).durationFrom(states.get(i)));
        double usual = median(steps, 0, steps.length);
        List<List<TimeStampedPVCoordinates>> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= steps.length; i++) {
            boolean broken = i == steps.length || steps[i] == 0 || isGap(steps, i, usual);
            if (broken || (i > first && Math.max(steps[i] / steps[i - 1], steps[i - 1] / steps[i]) > STEP_RATIO)) {
                if (i > first) {
                    runs.add(states.subList(first, i + 1));
                }
                first = broken ? i + 1 : i;
            }
        }
        return runs;
    }

    static TimeSpan span(List<TimeStampedPVCoordinates> run) {
        return new TimeSpan(run.get(0).getDate(), run.get(run.size() - 1).getDate());
    }

    private static boolean isGap(double[] steps, int i, double usual) {
        return steps[i] > GAP_RATIO * usual
                && steps[i] > GAP_RATIO * median(steps, i - NEIGHBOURS, i)
                && steps[i] > GAP_RATIO * median(steps, i + 1, i + 1 + NEIGHBOURS);
    }

    /** Returns the lower median of the steps of some length in a range, or 0 if there are none. */
    private static double median(double[] steps, int from, int to) {
        double[] sorted = Arrays.stream(steps, Math.max(0, from), Math.min(steps.length, to))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }
}
