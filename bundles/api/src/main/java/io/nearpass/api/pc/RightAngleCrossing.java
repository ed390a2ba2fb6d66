package io.nearpass.api.pc;

import io.nearpass.api.Attachments;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/** Makes up two orbits for an encounter of which only the plane is known, and as an attachment marks them as such. */
record RightAngleCrossing() {
    private static final double ORBIT_RADIUS = 7.0e6;

    /** The objects meet on the x axis, and their relative velocity lies along z. Each has half of the variance. */
    static Conjunction with(EncounterPlane plane) {
        double component = Math.sqrt(Constants.EGM96_EARTH_MU / ORBIT_RADIUS / 2);
        double radial = plane.minorSigma() / Math.sqrt(2);
        double horizontal = plane.majorSigma() / Math.sqrt(2);
        Covariance covariance = Covariance.inFrame(Frame.getRoot(), new double[][] {
            {radial * radial}, {0, horizontal * horizontal}, {0, 0, horizontal * horizontal}
        });
        Vector3D position = new Vector3D(ORBIT_RADIUS, 0, 0);
        Vector3D miss = new Vector3D(plane.minorMiss(), plane.majorMiss(), 0);
        return Conjunction.of(
                state("1", position, new Vector3D(0, component, -component)).withCovariance(covariance),
                state("2", position.add(miss), new Vector3D(0, component, component))
                        .withCovariance(covariance),
                plane.radius());
    }

    private static ObjectState state(String id, Vector3D position, Vector3D velocity) {
        return ObjectState.of(SpaceObject.of(id), AbsoluteDate.ARBITRARY_EPOCH, Frame.getRoot(), position, velocity)
                .withAttachments(Attachments.NONE.with(new RightAngleCrossing()));
    }
}
