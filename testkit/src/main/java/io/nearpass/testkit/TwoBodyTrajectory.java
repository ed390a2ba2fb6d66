package io.nearpass.testkit;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/** Orekit's Keplerian motion from a state, as a trajectory with only the four limits that every one must give. */
public record TwoBodyTrajectory(ObjectState orbit, TimeSpan span) implements Trajectory {
    private static final double MU = Constants.EGM96_EARTH_MU;

    @Override
    public Frame frame() {
        return orbit.frame();
    }

    @Override
    public List<TimeSpan> segments() {
        return List.of(span);
    }

    @Override
    public PVCoordinates stateAt(AbsoluteDate date) {
        if (!span.contains(date)) {
            throw new IllegalArgumentException("a state was asked for outside the segment");
        }
        return start().shiftedBy(date.durationFrom(orbit.epoch())).getPVCoordinates();
    }

    @Override
    public MotionBounds bounds(TimeSpan part) {
        Orbit start = start();
        double perigee = start.getA() * (1 - start.getE()) - 1;
        double apogee = start.getA() * (1 + start.getE()) + 1;
        return new MotionBounds(
                perigee, apogee, Math.sqrt(MU * (2 / perigee - 1 / start.getA())), MU / (perigee * perigee));
    }

    private Orbit start() {
        return new CartesianOrbit(
                new PVCoordinates(orbit.position(), orbit.velocity()), orbit.frame(), orbit.epoch(), MU);
    }
}
