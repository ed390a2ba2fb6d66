package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.RadiusRange;
import io.nearpass.api.orbit.SecularElements;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;
import java.util.Optional;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** The trajectory of one element set. */
record Sgp4Trajectory(ElementSet orbit, Frame frame, Sgp4Model model, Lifetime lifetime) implements Trajectory {
    @Override
    public List<TimeSpan> segments() {
        return lifetime.segments();
    }

    @Override
    public List<Finding> findings() {
        return lifetime.findings();
    }

    @Override
    public PVCoordinates stateAt(AbsoluteDate date) {
        return model.state(date.durationFrom(orbit.epoch()));
    }

    @Override
    public void samplePositions(AbsoluteDate first, double step, int count, double[] into, int offset) {
        model.positions(first.durationFrom(orbit.epoch()), step, count, into, offset);
    }

    @Override
    public Optional<SecularElements> secularElements(AbsoluteDate date) {
        MeanElements mean = model.meanElements(date.durationFrom(orbit.epoch()));
        return Optional.of(new SecularElements(
                mean.semiMajorAxis(),
                mean.eccentricity(),
                mean.inclination(),
                mean.node(),
                mean.perigee(),
                mean.longitude() - mean.node() - mean.perigee()));
    }

    @Override
    public RadiusRange radii(TimeSpan span) {
        double start = span.start().durationFrom(orbit.epoch());
        Envelope whole = new Envelope(model, start, start + span.duration());
        return new RadiusRange(whole.minRadius(), whole.maxRadius());
    }

    @Override
    public MotionBounds bounds(TimeSpan span) {
        double start = span.start().durationFrom(orbit.epoch());
        int parts = Math.max(1, (int) Math.ceil(span.duration() / Envelope.LONGEST_FOR_BOUNDS));
        double length = span.duration() / parts;
        MotionBounds bounds = new Envelope(model, start, start + length).bounds();
        for (int i = 1; i < parts; i++) {
            bounds = bounds.union(new Envelope(model, start + i * length, start + (i + 1) * length).bounds());
        }
        return bounds;
    }
}
