package io.nearpass.pc.curvilinear.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.RateCurve;
import io.nearpass.astro.EntryRate;
import io.nearpass.astro.PlaneModel;
import io.nearpass.astro.UncertainOrbits;
import java.util.Arrays;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The expected number of entries into the hard body (Hall 2021). It holds for slow and long encounters too. */
@Component(property = "service.ranking:Integer=-12")
@Provider(id = "flux", description = "Entry rate integrated over time; for slow encounters")
@PcMethod(model = PcMethod.Model.GENERAL, cost = 10_000)
public final class Flux implements PcEstimator {
    /** Times that hold less than this share of the Pc cannot add much by a second entry. */
    private static final double TAIL = 1e-3;

    /** Relative orbits are no faster than the orbits themselves: a pair needs this share of one to come back. */
    private static final double RETURN_SHARE = 0.25;

    /** But a pair that takes more than this many radians of orbit to cross the hard body can turn round near it. */
    private static final double SLOWEST_CROSSING = 0.1;

    private static final Finding REENTRY = Finding.invalid(
            PcEstimate.UPPER_BOUND,
            "a pair may enter the hard body more than once, so this count is only an upper bound");

    private static final Finding UNSETTLED = Finding.invalid(
            "encounter.unsettled", "the most likely collision was lost on the way, so this may be too low");

    @Override
    public PcEstimate estimate(Conjunction conjunction, PcOptions options) {
        if (!conjunction.hasVelocityCovariance()) {
            return PlaneModel.exact(conjunction, options);
        }
        UncertainOrbits orbits = UncertainOrbits.of(conjunction);
        return estimate(EntryRate.of(orbits, conjunction, options), orbits, conjunction.hardBodyRadius());
    }

    /** Returns the integral of a rate as a Pc, with what speaks against that. */
    static PcEstimate estimate(EntryRate rate, UncertainOrbits orbits, double radius) {
        PcEstimate estimate = PcEstimate.of(Math.min(1, rate.total()))
                .withAttachment(rate.curve())
                .withFindings(orbits.findings());
        if (!rate.settled()) {
            return estimate.withFinding(UNSETTLED);
        }
        return mayEnterTwice(rate, orbits.period(), radius) ? estimate.withFinding(REENTRY) : estimate;
    }

    private static boolean mayEnterTwice(EntryRate rate, double period, double radius) {
        double total = rate.total();
        double[] times = rate.curve().points().stream()
                .filter(point -> point.cumulative() > TAIL * total)
                .takeWhile(point -> point.cumulative() < (1 - TAIL) * total)
                .mapToDouble(RateCurve.Point::time)
                .toArray();
        if (times.length == 0) {
            return false;
        }
        double slowest = 2 * Math.PI / period * radius / SLOWEST_CROSSING;
        return times[times.length - 1] - times[0] > RETURN_SHARE * period
                || Arrays.stream(times)
                        .mapToObj(rate::at)
                        .flatMap(Optional::stream)
                        .anyMatch(at -> at.state().velocity().getNorm() < slowest);
    }
}
