package io.nearpass.api.orbit;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.osgi.annotation.versioning.ConsumerType;

/** Where an object is at any time within its segments. Implementations must be safe across threads. */
@ConsumerType
public interface Trajectory {
    /** Returns the data from which this trajectory was made. */
    OrbitData orbit();

    /** Returns the Earth-centred inertial frame of all states. */
    Frame frame();

    /**
     * Returns the spans over which the trajectory is defined and smooth, in order and not overlapping. A gap or a
     * manoeuvre separates two; re-entry ends the last. The list is empty if the object is gone for the whole window.
     */
    List<TimeSpan> segments();

    /** Returns position and velocity at a time within a segment. */
    PVCoordinates stateAt(AbsoluteDate date);

    /** Returns limits on the motion over a span within one segment. */
    MotionBounds bounds(TimeSpan span);

    /** Returns limits on the radius alone over a span within one segment. Override it if that is cheaper for days. */
    default RadiusRange radii(TimeSpan span) {
        MotionBounds bounds = bounds(span);
        return new RadiusRange(bounds.minRadius(), bounds.maxRadius());
    }

    /** Returns the elements without their periodic terms at a time within a segment, if the theory has such. */
    default Optional<SecularElements> secularElements(AbsoluteDate date) {
        return Optional.empty();
    }

    /** Returns the forces along the trajectory, if it was propagated from an {@link ObjectState}. */
    default Optional<Dynamics> dynamics() {
        return Optional.empty();
    }

    /** Writes x, y, z for {@code count} times, {@code step} seconds apart and within one segment, into an array. */
    default void samplePositions(AbsoluteDate first, double step, int count, double[] into, int offset) {
        for (int i = 0; i < count; i++) {
            Vector3D position = stateAt(first.shiftedBy(i * step)).getPosition();
            into[offset + 3 * i] = position.getX();
            into[offset + 3 * i + 1] = position.getY();
            into[offset + 3 * i + 2] = position.getZ();
        }
    }

    /** Returns what a user should know of this trajectory, such as why it ends early. */
    default List<Finding> findings() {
        return List.of();
    }
}
