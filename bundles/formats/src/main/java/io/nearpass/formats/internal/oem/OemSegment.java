package io.nearpass.formats.internal.oem;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.formats.internal.ndm.EarthOrbit;
import io.nearpass.formats.internal.ndm.OrbitMetadata;
import io.nearpass.formats.internal.ndm.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Reads the times, states and covariances of one segment. */
final class OemSegment {
    private final OemBlock block;
    private final OrbitMetadata metadata;
    private final List<Finding> findings;

    OemSegment(OemBlock block, DataContext context, List<Finding> findings) {
        this.block = block;
        this.findings = findings;
        metadata = new OrbitMetadata("oem", block.metadata(), context, scale -> span(block, scale), findings);
    }

    private static TimeSpan span(OemBlock block, TimeScale scale) {
        if (block.states().isEmpty()) {
            throw block.metadata().error("oem.empty", "the segment has no states");
        }
        AbsoluteDate last = AbsoluteDate.PAST_INFINITY;
        for (Section state : block.states()) {
            AbsoluteDate date = state.require("EPOCH").date(scale);
            if (date.isBefore(last)) {
                throw state.error("oem.order", "this state is earlier than the one before it");
            }
            last = date;
        }
        return new TimeSpan(block.states().get(0).require("EPOCH").date(scale), last);
    }

    /** Returns the frame of the states, if they can be kept in it. */
    Optional<Frame> inertialFrame() {
        return metadata.inertialFrame();
    }

    Ephemeris.Segment in(Frame target) {
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        for (Section entry : block.states()) {
            TimeStampedPVCoordinates state = metadata.state(entry, target);
            if (!(states.isEmpty() ? EarthOrbit.holds(state) : EarthOrbit.holdsLater(state))) {
                throw entry.error("oem.state", EarthOrbit.FAULT);
            }
            states.add(state);
        }
        List<Ephemeris.DatedCovariance> covariances = new ArrayList<>();
        for (Section entry : block.covariances()) {
            AbsoluteDate date = metadata.date(entry.require("EPOCH"));
            metadata.covariance(entry, target)
                    .ifPresent(covariance -> covariances.add(new Ephemeris.DatedCovariance(date, covariance)));
        }
        return new Ephemeris.Segment(states, useable(), covariances);
    }

    private TimeSpan useable() {
        TimeSpan span = metadata.span();
        if (metadata.date("STOP_TIME")
                .filter(stop -> stop.durationFrom(span.end()) > 1)
                .isPresent()) {
            findings.add(Finding.warning("oem.short", "its states end before STOP_TIME, so the file may be cut off"));
        }
        AbsoluteDate start = useable("START").orElse(span.start());
        AbsoluteDate stop = useable("STOP").orElse(span.end());
        return (stop.isBefore(start) ? Optional.<TimeSpan>empty() : span.overlap(new TimeSpan(start, stop)))
                .orElseThrow(
                        () -> block.metadata().error("oem.useable", "the segment has no states in its useable time"));
    }

    private Optional<AbsoluteDate> useable(String end) {
        return metadata.date("USEABLE_" + end + "_TIME").or(() -> metadata.date("USABLE_" + end + "_TIME"));
    }
}
