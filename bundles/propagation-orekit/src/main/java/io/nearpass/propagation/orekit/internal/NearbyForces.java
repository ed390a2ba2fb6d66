package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.orbit.Dynamics;
import io.nearpass.astro.KeplerMotion;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * The difference in acceleration between an object and a neighbour. The central force, oblateness and drag act on the
 * neighbour in full, with no linearisation. All else is a thousandth of those or less and varies slowly, so it counts
 * as the same for both. This costs a hundredth of the whole force model, and samplers call it millions of times.
 */
final class NearbyForces implements Dynamics.Neighbourhood {
    private static final double SPIN = Constants.WGS84_EARTH_ANGULAR_VELOCITY;
    private static final double RADIUS = Constants.EGM96_EARTH_EQUATORIAL_RADIUS;

    private final PVCoordinates state;
    private final Vector3D pole;
    private final double j2;
    private final double dragFactor;
    private final double thinning;
    private final Vector3D radiation;
    private final double radius;
    private final Vector3D wind;
    private final double[] own = new double[3];

    /**
     * @param drag size of the object's acceleration by drag
     * @param thinning the share by which density falls with each metre of height
     */
    NearbyForces(PVCoordinates state, Vector3D pole, double j2, double drag, double thinning, Vector3D radiation) {
        this.state = state;
        this.pole = pole;
        this.j2 = j2;
        this.thinning = thinning;
        this.radiation = radiation;
        radius = state.getPosition().getNorm();
        wind = state.getVelocity().subtract(SPIN, pole.crossProduct(state.getPosition()));
        dragFactor = drag > 0 ? drag / wind.getNormSq() : 0;
        accelerate(new double[8], own);
    }

    /** Returns the surroundings under the central force alone. */
    static NearbyForces twoBody(PVCoordinates state) {
        return new NearbyForces(state, Vector3D.PLUS_K, 0, 0, 0, Vector3D.ZERO);
    }

    @Override
    public PVCoordinates state() {
        return state;
    }

    @Override
    public void relativeAcceleration(double[] deviation, double[] into) {
        accelerate(deviation, into);
        into[0] += deviation[7] * radiation.getX() - own[0];
        into[1] += deviation[7] * radiation.getY() - own[1];
        into[2] += deviation[7] * radiation.getZ() - own[2];
    }

    private void accelerate(double[] d, double[] into) {
        Vector3D position = state.getPosition();
        double x = position.getX() + d[0];
        double y = position.getY() + d[1];
        double z = position.getZ() + d[2];
        double squared = x * x + y * y + z * z;
        double r = Math.sqrt(squared);
        double central = -KeplerMotion.MU / (squared * r);
        double north = x * pole.getX() + y * pole.getY() + z * pole.getZ();
        double oblate = 1.5 * j2 * RADIUS * RADIUS / squared * central;
        double outward = central + oblate * (1 - 5 * north * north / squared);
        double northward = 2 * oblate * north;
        into[0] = outward * x + northward * pole.getX();
        into[1] = outward * y + northward * pole.getY();
        into[2] = outward * z + northward * pole.getZ();
        if (dragFactor > 0) {
            double u = wind.getX() + d[3] - SPIN * (pole.getY() * d[2] - pole.getZ() * d[1]);
            double v = wind.getY() + d[4] - SPIN * (pole.getZ() * d[0] - pole.getX() * d[2]);
            double w = wind.getZ() + d[5] - SPIN * (pole.getX() * d[1] - pole.getY() * d[0]);
            double pull =
                    dragFactor * (1 + d[6]) * Math.exp(thinning * (radius - r)) * Math.sqrt(u * u + v * v + w * w);
            into[0] -= pull * u;
            into[1] -= pull * v;
            into[2] -= pull * w;
        }
    }
}
