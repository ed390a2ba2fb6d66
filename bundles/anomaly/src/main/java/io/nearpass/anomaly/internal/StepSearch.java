package io.nearpass.anomaly.internal;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.anomaly.Anomaly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The manoeuvres and drag changes of a history that has no bad sets left. */
final class StepSearch {
    /**
     * The thresholds for a lower orbit and for a turned plane, as multiples of that for a higher one. Nothing but
     * thrust raises an orbit that drag rules, while storms lower it, and the errors of its inclination have long tails.
     */
    static final double LOWER = 2.2;

    static final double TURNED = 5.4;

    /** The share of the natural drift that counts as noise: for a lower orbit under drag, and otherwise. */
    private static final double DRAG_DOUBT = 0.75;

    private static final double DRIFT_DOUBT = 0.15;

    /** A sustained climb of more metres a day than this is thrust. */
    private static final double CLIMB = 30;

    private static final int CLIMB_REACH = 5;

    /** An event begins with the first jump that is this share of its greatest. */
    private static final double ONSET = 0.3;

    /** Jumps with more quiet days than this between them are two events. */
    private static final double QUIET_DAYS = 2;

    private final History history;
    private final Channel size;
    private final double threshold;
    private final boolean[] explained;

    StepSearch(History history, double threshold) {
        this.history = history;
        this.threshold = threshold;
        size = history.size();
        explained = new boolean[history.gaps()];
    }

    List<Anomaly> run() {
        List<Anomaly> found = new ArrayList<>(climbs());
        for (Run run : Run.of(history.gaps(), 2, gap -> !explained[gap] && excess(gap) > 1)) {
            split(run, found);
            explain(run);
        }
        IntToDoubleFunction loss = gap -> -size.step(gap) / size.sigma(gap);
        for (Run run : Run.of(
                history.gaps(),
                2,
                gap -> !explained[gap] && isDrag(gap) && loss.applyAsDouble(gap) > LOWER * threshold)) {
            TimeSpan span = history.span(run.first(), run.last());
            found.add(new Anomaly(
                    span.start().shiftedBy(span.duration() / 2),
                    span,
                    Anomaly.Kind.DRAG_CHANGE,
                    size.change(run.first(), run.last()),
                    0,
                    0,
                    run.greatest(loss)));
        }
        return found;
    }

    /** Returns whether the last set has jumped by far more than a manoeuvre needs. */
    boolean endsInAJump() {
        int gap = history.gaps() - 1;
        double own = Math.abs(size.jump(gap)) / Math.hypot(size.sigma(gap), DRAG_DOUBT * size.drift(gap));
        return !explained[gap]
                && Math.max(own / LOWER, history.plane(c -> c.jump(gap) / c.sigma(gap)) / TURNED) > 2 * threshold;
    }

    /** Thrust that lasts for many sets passes for drift, and is one event. */
    private List<Anomaly> climbs() {
        double[] slopes = new double[history.gaps()];
        Arrays.setAll(slopes, gap -> rise(gap, gap) / (history.day(gap + 1) - history.day(gap)));
        double[] sustained = Medians.rolling(slopes, CLIMB_REACH);
        List<Anomaly> found = new ArrayList<>();
        boolean low = history.feelsDrag() && history.middle().eccentricity() < 0.1;
        for (Run run : Run.of(slopes.length, CLIMB_REACH, gap -> low && sustained[gap] > CLIMB)) {
            double rise = rise(run.first(), run.last());
            double score = rise / size.usualSigma();
            // Noisy sets also rise more often than not for a while, but get nowhere.
            if (run.last() - run.first() >= CLIMB_REACH && rise > 10 * CLIMB && score > LOWER * threshold) {
                found.add(history.manoeuvre(run.first(), run.last(), run.last(), rise, score));
                explain(run);
            }
        }
        return found;
    }

    private double rise(int firstGap, int lastGap) {
        return history.semiMajorAxis(lastGap + 1) - history.semiMajorAxis(firstGap);
    }

    private void explain(Run run) {
        Arrays.fill(
                explained,
                Math.max(0, run.first() - Channel.SIDE),
                Math.min(explained.length, run.last() + Channel.SIDE + 1),
                true);
    }

    /** One burn flags several gaps around it. Its own is the first in which the sets really jump. */
    private void split(Run run, List<Anomaly> found) {
        double least = Math.min(ONSET * run.greatest(this::jump), 3);
        int first = -1;
        int last = -1;
        for (int gap : run.places().filter(place -> jump(place) >= least).toArray()) {
            if (first >= 0
                    && history.day(gap) - history.day(last + 1) > QUIET_DAYS
                    && excess(gap) > 1
                    && jump(gap) > 1) {
                found.add(event(new Run(first, last), new Run(Math.max(run.first(), first - 1), last)));
                first = -1;
            }
            first = first < 0 ? gap : first;
            last = gap;
        }
        found.add(event(new Run(first, last), new Run(Math.max(run.first(), first - 1), run.last())));
    }

    private Anomaly event(Run jumps, Run flagged) {
        return history.manoeuvre(jumps.first(), jumps.last(), threshold * flagged.greatest(this::excess));
    }

    private boolean isDrag(int gap) {
        return history.feelsDrag() && size.step(gap) < 0 && size.drift(gap) < 0;
    }

    private double doubt(int gap) {
        return Math.hypot(size.sigma(gap), (isDrag(gap) ? DRAG_DOUBT : DRIFT_DOUBT) * size.drift(gap));
    }

    /** Returns a gap's lasting step over its threshold. */
    private double excess(int gap) {
        return Math.max(sizeExcess(gap), planeExcess(gap));
    }

    private double sizeExcess(int gap) {
        double factor = history.feelsDrag() && size.step(gap) > 0 ? 1 : LOWER;
        return Math.abs(size.step(gap)) / doubt(gap) / factor / threshold;
    }

    private double planeExcess(int gap) {
        return history.plane(channel -> channel.step(gap) / channel.sigma(gap)) / TURNED / threshold;
    }

    /** Returns the jump between a gap's own two sets over the threshold, in the elements that have a lasting step. */
    private double jump(int gap) {
        double inSize = Math.max(0, size.jump(gap) * Math.signum(size.step(gap))) / doubt(gap);
        double inPlane = history.plane(channel -> channel.jump(gap) / channel.sigma(gap)) / TURNED;
        return Math.max(sizeExcess(gap) > 1 ? inSize : 0, planeExcess(gap) > 1 ? inPlane : 0) / threshold;
    }
}
