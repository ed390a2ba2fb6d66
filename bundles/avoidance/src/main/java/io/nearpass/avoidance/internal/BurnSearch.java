package io.nearpass.avoidance.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.astro.KeplerMotion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * Finds the least burn that meets a problem. At one time and in one direction, a threat's Pc rises at most once before
 * it falls, so the least burn that clears the offenders is found by halving. From there the burn grows until no other
 * threat objects. The cheapest times of a grid are then refined.
 */
final class BurnSearch {
    /** A search aims at this share of each limit, which covers the error of the linear response and of sampling. */
    static final double MARGIN = 0.96;

    private static final int TIMES_PER_ORBIT = 30;
    private static final int REFINED = 5;
    private static final double FIRST_BOUND = 0.004;
    private static final double LEAST_BURN = 1e-5;
    private static final double PRECISION = 1e-3;
    private static final double GROWTH = 1.04;

    /** A time of the grid may cost this much more than the best, and still turn out best once refined. */
    private static final double SLACK = 1.1;

    private final Problem problem;
    private final AvoidanceRequest request;
    private final Monitor monitor;
    private final double step;
    private final List<Ray> rays = new ArrayList<>();

    /** Burns at one time and in one direction, within a part of the window. */
    private record Ray(Problem.Moment moment, Vector3D direction, TimeSpan part) {
        Vector3D burn(double size) {
            return direction.scalarMultiply(size);
        }
    }

    private record Candidate(Ray ray, double size) {}

    BurnSearch(Problem problem, AvoidanceRequest request, BurnWindow window, Monitor monitor) {
        this.problem = problem;
        this.request = request;
        this.monitor = monitor;
        ObjectState satellite = problem.demands().get(0).threat().conjunction().primary();
        step = Math.min(KeplerMotion.period(satellite) / TIMES_PER_ORBIT, 900);
        for (TimeSpan part : window.open()) {
            int steps = (int) Math.ceil(part.duration() / step);
            for (int i = 0; i <= steps; i++) {
                Problem.Moment moment = problem.at(within(part, i * part.duration() / Math.max(1, steps)));
                rays.add(new Ray(moment, request.direction(), part));
                rays.add(new Ray(moment, request.direction().negate(), part));
            }
        }
    }

    private static AbsoluteDate within(TimeSpan part, double seconds) {
        return seconds >= part.duration() ? part.end() : part.start().shiftedBy(Math.max(0, seconds));
    }

    /** Returns the least burn that meets the problem or, if none does, the one that comes nearest. */
    Burn best() {
        double bound = FIRST_BOUND / 4;
        List<Candidate> found = List.of();
        while (found.isEmpty() && bound < request.maxDeltaV()) {
            bound = Math.min(4 * bound, request.maxDeltaV());
            found = sweep(bound);
        }
        Candidate best = found.stream()
                .sorted(Comparator.comparingDouble(Candidate::size))
                .limit(REFINED)
                .map(this::refined)
                .min(Comparator.comparingDouble(Candidate::size))
                .orElseGet(this::nearest);
        return Burn.impulse(best.ray().moment().time(), best.ray().burn(best.size()));
    }

    /** Returns the rays' least burns up to a bound, leaving out those that are clearly not the cheapest. */
    private List<Candidate> sweep(double bound) {
        monitor.checkCancelled();
        List<Ray> hopeful = rays.parallelStream()
                .filter(ray -> !monitor.cancelled() && ray.moment().clearsOffenders(ray.burn(bound)))
                .toList();
        List<Candidate> found = new ArrayList<>();
        double reach = bound;
        for (Ray ray : hopeful) {
            monitor.checkCancelled();
            double size = least(ray, reach);
            if (size <= reach) {
                found.add(new Candidate(ray, size));
                reach = Math.min(reach, SLACK * size);
            }
        }
        return found;
    }

    /** Returns the least burn along a ray, or infinity if that is above a bound. */
    private static double least(Ray ray, double bound) {
        DoublePredicate clears = size -> ray.moment().clearsOffenders(ray.burn(size));
        DoublePredicate meets = size -> ray.moment().meets(ray.burn(size));
        if (!clears.test(bound)) {
            return Double.POSITIVE_INFINITY;
        }
        double size = halve(clears, 0, bound);
        double below = size;
        while (!meets.test(size)) {
            if (size >= bound) {
                return Double.POSITIVE_INFINITY;
            }
            below = size;
            size = Math.min(bound, GROWTH * size);
        }
        return halve(meets, below, size);
    }

    private static double halve(DoublePredicate enough, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > PRECISION * high && high > LEAST_BURN) {
            double middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Tries times to either side, ever nearer. */
    private Candidate refined(Candidate start) {
        Candidate best = start;
        for (double offset = step / 2; offset > step / 40; offset /= 2) {
            monitor.checkCancelled();
            Ray centre = best.ray();
            for (double sign : new double[] {-1, 1}) {
                double seconds =
                        centre.moment().time().durationFrom(centre.part().start()) + sign * offset;
                Ray ray = new Ray(problem.at(within(centre.part(), seconds)), centre.direction(), centre.part());
                double size = least(ray, best.size());
                best = size < best.size() ? new Candidate(ray, size) : best;
            }
        }
        return best;
    }

    private Candidate nearest() {
        monitor.checkCancelled();
        return rays.parallelStream()
                .flatMap(ray -> Stream.of(0.25, 1.0).map(share -> new Candidate(ray, share * request.maxDeltaV())))
                .map(candidate -> {
                    Problem.Moment moment = candidate.ray().moment();
                    return Map.entry(
                            candidate,
                            moment.strain(moment.risks(candidate.ray().burn(candidate.size())), true));
                })
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}
