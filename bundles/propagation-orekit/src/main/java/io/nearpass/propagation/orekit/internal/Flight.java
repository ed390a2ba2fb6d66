package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.HermiteArc;
import io.nearpass.astro.TabulatedTrajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.Propagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The motion from a state, forwards and backwards and through its burns, as one ephemeris for each coast. */
final class Flight implements Dynamics {
    private final ObjectState start;
    private final Function<TimeStampedPVCoordinates, Propagator> propagators;
    private final Function<TimeStampedPVCoordinates, Neighbourhood> surroundings;
    private final List<Coast> coasts = new ArrayList<>();

    /** Every covariance of a screening steps through the same dates from the epoch. */
    private final Map<AbsoluteDate, Neighbourhood> visited = new ConcurrentHashMap<>();

    private record Coast(TimeSpan span, BoundedPropagator ephemeris) {}

    /** @param propagators gives a new propagator from a state in the frame of the start */
    Flight(
            ObjectState start,
            Function<TimeStampedPVCoordinates, Propagator> propagators,
            Function<TimeStampedPVCoordinates, Neighbourhood> surroundings) {
        this.start = start;
        this.propagators = propagators;
        this.surroundings = surroundings;
    }

    /** Propagates over a window, once, and tabulates the result in a frame. */
    Trajectory over(ObjectState given, TimeSpan window, Frame frame, List<Finding> assumptions) {
        List<Finding> findings = new ArrayList<>(assumptions);
        try {
            List<Impulse> impulses = Impulse.of(given, start.frame());
            // An integrator gives no ephemeris for a run of no length.
            boolean whole = fly(impulses, window.end().shiftedBy(1.0), 1);
            List<Impulse> reversed = new ArrayList<>(impulses);
            Collections.reverse(reversed);
            whole &= !window.start().isBefore(start.epoch()) || fly(reversed, window.start(), -1);
            if (!whole) {
                findings.add(Finding.warning("object.decayed", "it re-enters, and has no trajectory beyond that"));
            }
            coasts.sort(Comparator.comparing(coast -> coast.span().start()));
            return new TabulatedTrajectory(given, frame, tabulate(window, frame), Optional.of(this), findings);
        } catch (OrekitException | MathRuntimeException e) {
            throw new NearpassException("propagation.failed", "it cannot be propagated: " + e.getMessage(), e);
        }
    }

    /** Returns false if the object re-entered on the way. */
    private boolean fly(List<Impulse> impulses, AbsoluteDate target, double sign) {
        TimeStampedPVCoordinates state =
                new TimeStampedPVCoordinates(start.epoch(), start.position(), start.velocity());
        for (Impulse impulse : impulses) {
            boolean ahead = impulse.date().isBefore(start.epoch()) == (sign < 0);
            if (ahead && sign * target.durationFrom(impulse.date()) > 0) {
                state = coast(state, impulse.date(), sign);
                if (!state.getDate().isCloseTo(impulse.date(), 1e-6)) {
                    return false;
                }
                state = impulse.applyTo(state, sign);
            }
        }
        return sign * target.durationFrom(coast(state, target, sign)) < 1e-6;
    }

    private TimeStampedPVCoordinates coast(TimeStampedPVCoordinates from, AbsoluteDate to, double sign) {
        if (sign * to.durationFrom(from) < 1e-6) {
            return from;
        }
        Propagator propagator = propagators.apply(from);
        EphemerisGenerator generator = propagator.getEphemerisGenerator();
        TimeStampedPVCoordinates end = propagator.propagate(to).getPVCoordinates();
        AbsoluteDate reached = end.getDate().isCloseTo(to, 1e-6) ? to : end.getDate();
        coasts.add(new Coast(
                sign > 0 ? new TimeSpan(from.getDate(), reached) : new TimeSpan(reached, from.getDate()),
                generator.getGeneratedEphemeris()));
        return end;
    }

    /** Coasts are tabulated as one motion, so that only a real impulse starts a new segment. */
    private List<HermiteArc> tabulate(TimeSpan window, Frame frame) {
        if (coasts.isEmpty()) {
            return List.of();
        }
        TimeSpan flown = new TimeSpan(
                coasts.get(0).span().start(),
                coasts.get(coasts.size() - 1).span().end());
        return window.overlap(flown)
                .map(span -> Tabulation.of(date -> stateAt(date, frame), span))
                .orElse(List.of());
    }

    /** Orekit's ephemerides are not safe across threads. */
    private synchronized TimeStampedPVCoordinates stateAt(AbsoluteDate date, Frame frame) {
        for (Coast coast : coasts) {
            if (date.durationFrom(coast.span().end()) < 1e-9) {
                return coast.ephemeris().getPVCoordinates(date, frame);
            }
        }
        throw new NearpassException("trajectory.gap", "object " + start.object() + " has no state at that time");
    }

    @Override
    public Frame frame() {
        return start.frame();
    }

    @Override
    public Neighbourhood around(AbsoluteDate date) {
        return visited.computeIfAbsent(date, key -> surroundings.apply(stateAt(key, frame())));
    }
}
