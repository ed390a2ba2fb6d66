package io.nearpass.astro.screening;

import io.nearpass.api.Monitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * An hour or less of a screening. Times are seconds from the window's start. Its result depends on the task and its two
 * ends alone. Not safe across threads.
 */
public final class Slice {
    private final Scene scene;
    private final double start;
    private final double end;
    private final List<Arc> arcs;
    private final int primaries;
    private final DoubleConsumer progress;
    private final List<Suspect> suspects = new ArrayList<>();
    private double done;

    private record Suspect(int first, int second, double start, double end) {}

    Slice(Scene scene, double start, double end, DoubleConsumer progress) {
        this.scene = scene;
        this.start = start;
        this.end = end;
        this.progress = progress;
        arcs = Collections.unmodifiableList(scene.arcs(start, end));
        primaries = (int)
                arcs.stream().filter(arc -> arc.object() < scene.primaries()).count();
    }

    /** Returns when the slice begins. */
    public double start() {
        return start;
    }

    /** Returns when it ends. */
    public double end() {
        return end;
    }

    /** Returns the parts of trajectories in the slice, those of primaries first. An object may have several. */
    public List<Arc> arcs() {
        return arcs;
    }

    /** Returns how many arcs belong to primaries. Each is to be tested against every later arc of another object. */
    public int primaries() {
        return primaries;
    }

    /** Returns the distance within which a pair is suspect, in m. */
    public double reach() {
        return scene.reach();
    }

    /** Returns by how much a suspect pair's distances from the Earth's centre can differ at a time in the volume. */
    public double radialReach() {
        return scene.radialReach();
    }

    /** Takes a time in which two arcs, given by their places in the list, may be within reach. */
    public void suspect(int first, int second, double from, double to) {
        Arc a = arcs.get(first);
        Arc b = arcs.get(second);
        double since = Math.max(from, Math.max(a.start(), b.start()));
        double until = Math.min(to, Math.min(a.end(), b.end()));
        if (since <= until && a.object() != b.object() && Math.min(first, second) < primaries) {
            suspects.add(new Suspect(Math.min(first, second), Math.max(first, second), since, until));
        }
    }

    /** Takes the share of the filter's work that is done, and throws if the screening has been cancelled. */
    public void progress(double share) {
        Monitor.NONE.checkCancelled();
        progress.accept((share - done) * (end - start));
        done = share;
    }

    /** Joins each pair's adjoining suspect times, and searches them on the true trajectories. */
    List<Stay> refine() {
        suspects.sort(Comparator.comparingInt(Suspect::first)
                .thenComparingInt(Suspect::second)
                .thenComparingDouble(Suspect::start));
        List<Stay> stays = new ArrayList<>();
        int next = 0;
        while (next < suspects.size()) {
            progress(1);
            Suspect head = suspects.get(next++);
            Encounter encounter =
                    new Encounter(arcs.get(head.first()), arcs.get(head.second()), head.start(), head.end());
            double reach =
                    scene.reach(encounter.first().object(), encounter.second().object());
            encounter = encounter.widened(reach);
            while (next < suspects.size() && continues(head, encounter.end(), suspects.get(next))) {
                encounter = encounter.until(suspects.get(next++).end()).widened(reach);
            }
            for (Stay stay : encounter.stays(reach)) {
                stays.add(scene.withVisit(stay, encounter, reach));
            }
        }
        return stays;
    }

    private static boolean continues(Suspect head, double end, Suspect next) {
        return next.first() == head.first() && next.second() == head.second() && next.start() <= end;
    }
}
