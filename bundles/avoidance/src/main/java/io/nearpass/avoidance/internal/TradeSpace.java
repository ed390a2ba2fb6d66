package io.nearpass.avoidance.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidancePlan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.orbit.Burn;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The Pc after each of a grid of burns. */
final class TradeSpace {
    /** How far delta-v ranges where there is no burn to go by, m/s. */
    private static final double DEFAULT_RANGE = 0.1;

    private TradeSpace() {}

    /** Delta-v ranges over a round number that is some three times the burn's, to both sides. */
    static List<AvoidancePlan.Cell> of(
            Problem problem, AvoidanceRequest request, BurnWindow window, Optional<Burn> burn, Monitor monitor) {
        double wanted = burn.map(known -> 3 * known.deltaV().getNorm())
                .filter(size -> size > 0)
                .orElse(DEFAULT_RANGE);
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        double round = DoubleStream.of(1, 2, 4, 8, 10)
                .map(m -> m * decade)
                .filter(m -> m >= wanted)
                .min()
                .orElse(wanted);
        double range = Math.min(round, request.maxDeltaV());
        TimeSpan whole = window.whole();
        List<AvoidancePlan.Cell> cells = IntStream.range(0, request.times())
                .parallel()
                .filter(i -> !monitor.cancelled())
                .mapToObj(i -> whole.end().shiftedBy(whole.duration() * (i / Math.max(1, request.times() - 1.0) - 1)))
                .map(time -> problem.at(time.isBefore(whole.start()) ? whole.start() : time))
                .flatMap(moment -> IntStream.range(0, request.deltaVs())
                        .mapToObj(j -> cell(moment, range * (2.0 * j / (request.deltaVs() - 1) - 1), request, window)))
                .toList();
        monitor.checkCancelled();
        return cells;
    }

    private static AvoidancePlan.Cell cell(
            Problem.Moment moment, double deltaV, AvoidanceRequest request, BurnWindow window) {
        List<AvoidancePlan.Risk> risks = moment.risks(request.direction().scalarMultiply(deltaV));
        return new AvoidancePlan.Cell(
                moment.time(),
                deltaV,
                Collections.max(risks, Comparator.comparingDouble(AvoidancePlan.Risk::pc)),
                window.allows(moment.time()) && moment.strain(risks, false) <= 1);
    }
}
