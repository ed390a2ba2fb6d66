package io.nearpass.avoidance.internal;

import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.avoidance.AvoidanceRequest;
import io.nearpass.api.avoidance.AvoidanceService;
import io.nearpass.api.orbit.Burn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * When a burn may be made.
 *
 * @param open the parts of the whole that no blackout covers, in order
 */
record BurnWindow(TimeSpan whole, List<TimeSpan> open) {
    private static final double DEFAULT_LEAD = Constants.JULIAN_DAY;
    private static final double DEFAULT_NOTICE = 600;
    private static final double PREPARATION = 900;
    private static final int LONGEST_DAYS = 14;

    /** A burn keeps this many seconds clear of a blackout. */
    private static final double CLEARANCE = 1;

    /** Returns the window of a request, given the first TCA that the burn is to change. */
    static BurnWindow of(AvoidanceRequest request, AbsoluteDate tca) {
        List<AbsoluteDate> given = Stream.of(
                        request.earliest(), request.latest(), request.burn().map(Burn::ignition))
                .flatMap(Optional::stream)
                .toList();
        for (AbsoluteDate time : given) {
            double lead = tca.durationFrom(time);
            if (lead <= 0 || lead > LONGEST_DAYS * Constants.JULIAN_DAY) {
                throw impossible(String.format(
                        Locale.ROOT,
                        "a burn must come before TCA, by at most %d days, but a time given lies %.1f hours %s it",
                        LONGEST_DAYS,
                        Math.abs(lead) / 3600,
                        lead <= 0 ? "after" : "before"));
            }
        }
        List<AbsoluteDate> ends = new ArrayList<>(given);
        double left = request.now()
                .map(tca::durationFrom)
                .filter(seconds -> seconds > 0)
                .orElse(Double.POSITIVE_INFINITY);
        ends.add(tca.shiftedBy(-Math.min(DEFAULT_NOTICE, left / 4)));
        AbsoluteDate end = request.latest().orElse(Collections.max(ends));
        ends.add(request.latest().orElse(tca).shiftedBy(-DEFAULT_LEAD));
        // A burn that the user gives needs no time to prepare, but must not be past either.
        double preparation = request.burn().isPresent() ? 0 : Math.min(PREPARATION, left / 2);
        AbsoluteDate start = request.earliest()
                .orElse(
                        tca.durationFrom(Collections.min(ends)) > left - preparation
                                ? tca.shiftedBy(preparation - left)
                                : Collections.min(ends));
        if (end.isBefore(start)) {
            throw impossible("the burn window ends before it starts");
        }
        TimeSpan whole = new TimeSpan(start, end);
        List<TimeSpan> open = List.of(whole);
        for (TimeSpan blackout : request.blackouts()) {
            List<TimeSpan> sides = List.of(
                    new TimeSpan(AbsoluteDate.PAST_INFINITY, blackout.start().shiftedBy(-CLEARANCE)),
                    new TimeSpan(blackout.end().shiftedBy(CLEARANCE), AbsoluteDate.FUTURE_INFINITY));
            open = open.stream()
                    .flatMap(part -> sides.stream().flatMap(side -> part.overlap(side).stream()))
                    .toList();
        }
        if (open.isEmpty()) {
            throw impossible("the blackouts cover the whole burn window");
        }
        return new BurnWindow(whole, open);
    }

    static NearpassException impossible(String reason) {
        return new NearpassException(AvoidanceService.IMPOSSIBLE, reason);
    }

    boolean allows(AbsoluteDate time) {
        return open.stream().anyMatch(part -> part.contains(time));
    }
}
