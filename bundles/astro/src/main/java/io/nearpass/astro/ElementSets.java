package io.nearpass.astro;

import io.nearpass.api.orbit.ElementSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.orekit.data.DataContext;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.TimeScale;

/** Element sets as Orekit's SGP4 takes them, and as histories. Safe across threads. */
public final class ElementSets {
    /** Orekit's element sets need a catalogue number but cannot hold every one. */
    private static final int DUMMY_NUMBER = 1;

    /** Sets whose epochs are closer than this, in s, are issues of the same fit. */
    private static final double SAME_EPOCH = 60;

    private ElementSets() {}

    /** Returns the same elements as Orekit's type, without the object's identity. */
    public static TLE toTle(ElementSet set, TimeScale utc) {
        return new TLE(
                DUMMY_NUMBER,
                'U',
                2000,
                1,
                "A",
                TLE.DEFAULT,
                1,
                set.epoch(),
                set.meanMotion(),
                0,
                0,
                set.eccentricity(),
                set.inclination(),
                set.argumentOfPerigee(),
                set.ascendingNode(),
                set.meanAnomaly(),
                0,
                set.bStar(),
                utc);
    }

    /** Returns Orekit's propagator for a set. It knows no decay, and is not safe across threads. */
    public static TLEPropagator propagator(ElementSet set, DataContext context) {
        return TLEPropagator.selectExtrapolator(
                toTle(set, context.getTimeScales().getUTC()),
                context.getFrames().getTEME());
    }

    /** Returns the semi-major axis that the mean motion stands for, in m. */
    public static double semiMajorAxis(ElementSet set) {
        return Math.cbrt(KeplerMotion.MU / (set.meanMotion() * set.meanMotion()));
    }

    /**
     * Sorts sets into one history for each object, with catalogue numbers in numerical order and epochs in order of
     * time. Of sets with the same epoch, the last given is kept.
     */
    public static List<List<ElementSet>> histories(Collection<ElementSet> sets) {
        Map<String, List<ElementSet>> byId =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        sets.forEach(set ->
                byId.computeIfAbsent(set.object().id(), id -> new ArrayList<>()).add(set));
        return byId.values().stream().map(ElementSets::distinct).toList();
    }

    private static List<ElementSet> distinct(List<ElementSet> sets) {
        sets.sort(Comparator.comparing(ElementSet::epoch));
        List<ElementSet> kept = new ArrayList<>();
        for (ElementSet set : sets) {
            int last = kept.size() - 1;
            if (last >= 0 && set.epoch().durationFrom(kept.get(last).epoch()) < SAME_EPOCH) {
                kept.remove(last);
            }
            kept.add(set);
        }
        return List.copyOf(kept);
    }
}
