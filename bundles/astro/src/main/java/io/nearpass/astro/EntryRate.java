package io.nearpass.astro;

import static java.util.Objects.requireNonNull;

import io.nearpass.api.NearpassException;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.RateCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The rate at which one object enters the other's hard body over a window, with errors that follow the orbits (Hall
 * 2021): at each time, Coppola's rate for the Gaussian linearised at the most likely orbits that meet then. Its
 * integral counts entries, and so is the Pc unless a pair can enter twice. Immutable.
 */
public final class EntryRate {
    /** Times at which the blurred density is this many e-folds below its peak are left out. */
    private static final double NEGLIGIBLE = 22;

    private static final int STEPS_PER_ORBIT = 64;

    /** A sigma below the radius makes the rate sharper than the blurred density, so steps shrink up to this much. */
    private static final double MAX_SHARPNESS = 8;

    private static final int MAX_STEPS = 20_000;

    private final UncertainOrbits orbits;
    private final double radius;
    private final Linearizer linearizer;
    private final EncounterWindow window;
    private final NavigableMap<Double, Linearization> anchors = new TreeMap<>();
    private final NavigableMap<Double, Double> stretches = new TreeMap<>();
    private final double overlapAtStart;
    private final RateCurve curve;
    private boolean settled = true;

    private EntryRate(
            UncertainOrbits orbits,
            double radius,
            EncounterWindow window,
            Linearizer linearizer,
            List<EncounterWindow> likely) {
        this.linearizer = linearizer;
        this.orbits = orbits;
        this.radius = radius;
        this.window = window;
        List<Linearization> peaks = new PeakSearch(orbits, radius, window, linearizer).peaks(likely);
        if (peaks.isEmpty()) {
            throw new NearpassException(
                    "encounter.unsettled", "the search for the most likely collision did not settle");
        }
        double floor = peaks.get(0).nearness() - NEGLIGIBLE;
        for (Linearization peak : peaks) {
            if (peak.nearness() > floor && !covers(peak.time())) {
                anchors.put(peak.time(), peak);
                double from = march(peak, -1, floor);
                stretches.put(from, march(peak, 1, floor));
            }
        }
        overlapAtStart = covers(window.start())
                ? at(window.start()).map(l -> l.flux().overlap()).orElse(0.0)
                : 0;
        List<double[]> times = new ArrayList<>();
        stretches.forEach((from, to) -> times.add(anchors.subMap(from, true, to, true).keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray()));
        curve = RateIntegral.of(time -> at(time).map(l -> l.flux().rate()).orElse(0.0), times, overlapAtStart);
    }

    /**
     * Finds the peaks of a conjunction's rate, and integrates it.
     *
     * @throws NearpassException if no orbits that meet can be found
     */
    public static EntryRate of(UncertainOrbits orbits, Conjunction conjunction, PcOptions options) {
        double radius = conjunction.hardBodyRadius();
        return new EntryRate(
                orbits,
                radius,
                EncounterWindow.of(conjunction, options, orbits),
                (time, start) -> Linearization.likeliest(orbits, radius, time, start),
                List.of());
    }

    /**
     * Returns the rate of the Cartesian Gaussian instead, which is linearised about the nominal orbits throughout.
     *
     * @param likely where in the window to look most closely
     */
    public static EntryRate cartesian(
            UncertainOrbits orbits, double radius, EncounterWindow window, EncounterWindow likely) {
        return new EntryRate(
                orbits,
                radius,
                window,
                (time, start) -> Optional.of(Linearization.nominal(orbits, radius, time)),
                List.of(likely));
    }

    /** Returns the window. */
    public EncounterWindow window() {
        return window;
    }

    /** Returns the spans of the window, in order, outside which the rate is negligible. */
    public List<EncounterWindow> stretches() {
        return stretches.entrySet().stream()
                .map(e -> new EncounterWindow(e.getKey(), e.getValue()))
                .toList();
    }

    /** Returns the rate and its integral over those spans. */
    public RateCurve curve() {
        return curve;
    }

    /** Returns the probability of overlap at the start of the window. */
    public double overlapAtStart() {
        return overlapAtStart;
    }

    /** Returns that overlap and the expected number of entries after it, which may exceed 1. */
    public double total() {
        return curve.points().get(curve.points().size() - 1).cumulative();
    }

    /** Returns whether each peak could be followed until it was negligible. If not, the total may be too low. */
    public boolean settled() {
        return settled;
    }

    /** Returns the linearisation at the most likely orbits that meet at a time, if any plausible ones do. */
    public Optional<Linearization> at(double time) {
        Map.Entry<Double, Linearization> before = anchors.floorEntry(time);
        Map.Entry<Double, Linearization> after = anchors.ceilingEntry(time);
        boolean earlier = after == null || (before != null && time - before.getKey() < after.getKey() - time);
        return linearizer.at(
                time, requireNonNull(earlier ? before : after).getValue().z());
    }

    private boolean covers(double time) {
        Map.Entry<Double, Double> stretch = stretches.floorEntry(time);
        return stretch != null && time <= stretch.getValue();
    }

    /** Lays anchors from a peak to the floor, the window's edge or another stretch, and returns the last time. */
    private double march(Linearization peak, int direction, double floor) {
        double limit = direction > 0
                ? Objects.requireNonNullElse(stretches.higherKey(peak.time()), window.end())
                : Optional.ofNullable(stretches.lowerEntry(peak.time()))
                        .map(Map.Entry::getValue)
                        .orElse(window.start());
        Linearization here = peak;
        while (here.nearness() > floor && direction * (limit - here.time()) > 0) {
            double time = here.time() + direction * step(here);
            Optional<Linearization> next = linearizer.at(direction * (limit - time) > 0 ? time : limit, here.z());
            if (next.isEmpty() || anchors.size() > MAX_STEPS) {
                settled = false;
                break;
            }
            here = next.get();
            anchors.put(here.time(), here);
        }
        return here.time();
    }

    private double step(Linearization here) {
        double sharpness =
                Math.max(1, Math.min(MAX_SHARPNESS, radius / 2 / here.flux().leastSigma()));
        return Math.min(here.timeScale() / sharpness, orbits.period() / STEPS_PER_ORBIT);
    }
}
