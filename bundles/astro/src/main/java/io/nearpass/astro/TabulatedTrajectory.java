package io.nearpass.astro;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;
import java.util.Optional;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * A trajectory of tabulated arcs, one for each segment. It is never extrapolated, or interpolated from one arc to the
 * next. Safe across threads.
 *
 * @param arcs in order; they may touch, but not overlap
 */
public record TabulatedTrajectory(
        OrbitData orbit, Frame frame, List<HermiteArc> arcs, Optional<Dynamics> dynamics, List<Finding> findings)
        implements Trajectory {
    /** Creates a trajectory whose forces are unknown. */
    public TabulatedTrajectory(OrbitData orbit, Frame frame, List<HermiteArc> arcs, List<Finding> findings) {
        this(orbit, frame, arcs, Optional.empty(), findings);
    }

    /** Copies the lists. */
    public TabulatedTrajectory {
        arcs = List.copyOf(arcs);
        findings = List.copyOf(findings);
    }

    @Override
    public List<TimeSpan> segments() {
        return arcs.stream().map(HermiteArc::span).toList();
    }

    @Override
    public PVCoordinates stateAt(AbsoluteDate date) {
        return arcAt(date).stateAt(date);
    }

    @Override
    public MotionBounds bounds(TimeSpan span) {
        return arcAt(span.start().shiftedBy(span.duration() / 2)).bounds(span);
    }

    private HermiteArc arcAt(AbsoluteDate date) {
        for (HermiteArc arc : arcs) {
            if (arc.span().contains(date)) {
                return arc;
            }
        }
        throw new NearpassException(
                "trajectory.gap", "object " + orbit.object() + " has no state at the time asked for");
    }
}
