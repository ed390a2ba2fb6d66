package io.nearpass.api.orbit;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * A table of an object's states, as its operator predicts them. Immutable.
 *
 * @param frame the Earth-centred inertial frame of all states
 * @param segments at least one, in the order given; where two overlap, the later in this list holds
 * @param findings what was assumed or ignored when the table was read
 */
public record Ephemeris(SpaceObject object, Frame frame, List<Segment> segments, List<Finding> findings)
        implements OrbitData {
    /** Copies the lists, and refuses a rotating frame or an empty table. */
    public Ephemeris {
        if (!frame.isPseudoInertial()) {
            throw new IllegalArgumentException("an ephemeris needs an inertial frame, not " + frame.getName());
        }
        if (segments.isEmpty()) {
            throw new IllegalArgumentException("an ephemeris needs at least one segment");
        }
        segments = List.copyOf(segments);
        findings = List.copyOf(findings);
    }

    /** Returns the first useable time. */
    @Override
    public AbsoluteDate epoch() {
        return span().start();
    }

    @Override
    public boolean hasCovariance() {
        return segments.stream().anyMatch(segment -> !segment.covariances().isEmpty());
    }

    /** Returns the time from the first useable instant to the last, with any gaps. */
    public TimeSpan span() {
        return new TimeSpan(
                Collections.min(
                        segments.stream().map(part -> part.useable().start()).toList()),
                Collections.max(
                        segments.stream().map(part -> part.useable().end()).toList()));
    }

    @Override
    public String toString() {
        return "ephemeris of " + object;
    }

    /**
     * States that may be interpolated together.
     *
     * @param states in order of time, in m and m/s; a repeated epoch marks a jump, such as an impulse
     * @param useable the time for which the states hold; those outside it serve only the interpolation
     * @param covariances in order of time; their epochs need not be those of states
     */
    public record Segment(List<TimeStampedPVCoordinates> states, TimeSpan useable, List<DatedCovariance> covariances) {
        /** Copies the lists, and refuses states that are out of order, not finite, or short of the useable time. */
        public Segment {
            states = List.copyOf(states);
            covariances = covariances.stream()
                    .sorted(Comparator.comparing(DatedCovariance::epoch))
                    .toList();
            AbsoluteDate last = AbsoluteDate.PAST_INFINITY;
            for (TimeStampedPVCoordinates state : states) {
                double size =
                        state.getPosition().getNormSq() + state.getVelocity().getNormSq();
                if (state.getDate().isBefore(last) || !Double.isFinite(size)) {
                    throw new IllegalArgumentException("the states must be finite and in order of time");
                }
                last = state.getDate();
            }
            if (states.isEmpty()
                    || useable.start().isBefore(states.get(0))
                    || useable.end().isAfter(last)) {
                throw new IllegalArgumentException("the states must cover the useable time");
            }
        }

        /** Returns a segment that is useable from its first state to its last, and has no covariances. */
        public static Segment of(List<TimeStampedPVCoordinates> states) {
            if (states.isEmpty()) {
                throw new IllegalArgumentException("a segment needs at least one state");
            }
            TimeSpan all = new TimeSpan(
                    states.get(0).getDate(), states.get(states.size() - 1).getDate());
            return new Segment(states, all, List.of());
        }
    }

    /** The covariance of the state at one time. */
    public record DatedCovariance(AbsoluteDate epoch, Covariance covariance) {}
}
