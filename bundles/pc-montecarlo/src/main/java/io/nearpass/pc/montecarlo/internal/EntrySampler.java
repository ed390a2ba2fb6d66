package io.nearpass.pc.montecarlo.internal;

import io.nearpass.astro.EntryRate;
import io.nearpass.astro.Linearization;
import io.nearpass.astro.UncertainOrbits;
import java.util.random.RandomGenerator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Draws orbits that enter the hard body: a time t, the nine free components w of z, a point R n on the sphere, and then
 * the u for which r(Q u + w, t) = R n. The weight φ₃(u) max(0, -v·n) R² / (|det ∂r/∂u| q(t) p(n)) has the expected
 * number of entries as its mean, whatever linear model shaped q and p. Counting only first entries makes that the
 * probability of a hit after the window's start. Immutable.
 */
final class EntrySampler implements Batches.Sampler {
    /** The points of entry that the linear model weighs, of which one is then solved exactly. */
    private static final int CANDIDATES = 4 * DirectionDensity.PARTS;

    /** The linear model gives every point this share of the speed, lest it rule out one that truly is an entry. */
    private static final double INFLOW_FLOOR = 1e-3;

    /** An earlier visit must go this many tolerances deep, which tells it from the entry itself. */
    private static final double DEPTH = 10;

    /** The {@link Tally#work()} of a trial besides its Newton rounds and its search for an earlier visit. */
    private static final int FIXED_WORK = 40;

    /** That of a search for the most likely orbits which uses up its rounds. */
    private static final int FAILED_WORK = 200;

    private static final double LOG_NORMAL_PEAK = -1.5 * Math.log(2 * Math.PI);

    private final UncertainOrbits orbits;
    private final EntryRate rate;
    private final TimeDensity times;
    private final double radius;
    private final double unit;
    private final double logPeak;

    /** @param odds the candidates' mean weight over this one's, and over its density */
    private record Choice(Vector3D direction, double odds) {}

    EntrySampler(UncertainOrbits orbits, EntryRate rate, double radius) {
        this.orbits = orbits;
        this.rate = rate;
        this.radius = radius;
        times = new TimeDensity(rate.curve(), rate.window());
        unit = Math.max(rate.total(), 1e-280);
        logPeak = LOG_NORMAL_PEAK - Math.log(unit);
    }

    /** Returns the probability that a weight of 1 stands for. It keeps the squares of tiny weights from underflow. */
    double unit() {
        return unit;
    }

    @Override
    public Tally trial(RandomGenerator random) {
        TimeDensity.Draw draw = times.draw(random);
        double atStake = draw.rate() / unit / draw.density();
        Linearization likeliest = rate.at(draw.time()).orElse(null);
        if (likeliest == null) {
            return new Tally(1, 0, 0, atStake, FAILED_WORK);
        }
        Slice slice = new Slice(orbits, draw.time(), likeliest.jacobian(), PlainSampler.standardNormals(random));
        HitSearch search = new HitSearch(radius - DEPTH * HitSearch.tolerance(radius));
        double weight = firstEntryRate(slice, likeliest, search, random) / draw.density();
        long work = FIXED_WORK + slice.work() + search.steps();
        return Double.isFinite(weight)
                ? new Tally(1, weight, weight * weight, 0, work)
                : new Tally(1, 0, 0, atStake, work);
    }

    /** Returns one sample of the rate of first entries, or NaN if no orbits could be found. */
    private double firstEntryRate(Slice slice, Linearization likeliest, HitSearch search, RandomGenerator random) {
        Slice.Point model = slice.reach(likeliest.state().position(), radius, slice.project(likeliest.z()));
        if (model == null) {
            return Double.NaN;
        }
        Choice choice = choose(model, random);
        if (choice == null) {
            return 0;
        }
        Vector3D target = choice.direction().scalarMultiply(radius);
        Slice.Point entry =
                slice.reach(target, HitSearch.tolerance(radius), model.u().add(model.stepTo(target)));
        if (entry == null) {
            return Double.NaN;
        }
        double inflow = -Matrix3.dot(entry.state().velocity(), choice.direction());
        if (inflow <= 0
                || search.hits(entry.pair(), likeliest.time(), rate.window().start())) {
            return 0;
        }
        return normalDensity(entry.u())
                * choice.odds()
                * inflow
                * radius
                * radius
                / Math.abs(entry.spread().determinant());
    }

    /** Picks a candidate in proportion to its weight in the linear model (resampled importance sampling). */
    private @Nullable Choice choose(Slice.Point model, RandomGenerator random) {
        Vector3D velocity = model.state().velocity();
        DirectionDensity directions =
                new DirectionDensity(model.meanPosition(), model.spread(), model.whitening(), velocity, radius);
        Vector3D chosen = null;
        double chosenFlux = 0;
        double total = 0;
        for (int i = 0; i < CANDIDATES; i++) {
            Vector3D direction = directions.draw(i % DirectionDensity.PARTS, random);
            if (direction == null) {
                continue;
            }
            Vector3D step = model.stepTo(direction.scalarMultiply(radius));
            Vector3D there = velocity.add(model.drift().times(step));
            double flux = normalDensity(model.u().add(step))
                    * (Math.max(0, -Matrix3.dot(there, direction)) + INFLOW_FLOOR * there.getNorm());
            double weight = flux / directions.at(direction);
            total += weight;
            if (random.nextDouble() * total < weight) {
                chosen = direction;
                chosenFlux = flux;
            }
        }
        return chosen == null ? null : new Choice(chosen, total / CANDIDATES / chosenFlux);
    }

    private double normalDensity(Vector3D u) {
        return Math.exp(logPeak - u.getNormSq() / 2);
    }
}
