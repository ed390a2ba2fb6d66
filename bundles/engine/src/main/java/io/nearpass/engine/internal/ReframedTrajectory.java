package io.nearpass.engine.internal;

import io.nearpass.api.Finding;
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

/** A trajectory seen in another inertial frame. Such frames turn so slowly that its bounds on the motion still hold. */
record ReframedTrajectory(Trajectory original, Frame frame) implements Trajectory {
    @Override
    public OrbitData orbit() {
        return original.orbit();
    }

    @Override
    public List<TimeSpan> segments() {
        return original.segments();
    }

    @Override
    public PVCoordinates stateAt(AbsoluteDate date) {
        return original.frame().getKinematicTransformTo(frame, date).transformOnlyPV(original.stateAt(date));
    }

    @Override
    public MotionBounds bounds(TimeSpan span) {
        return original.bounds(span);
    }

    @Override
    public Optional<Dynamics> dynamics() {
        return original.dynamics();
    }

    @Override
    public List<Finding> findings() {
        return original.findings();
    }
}
