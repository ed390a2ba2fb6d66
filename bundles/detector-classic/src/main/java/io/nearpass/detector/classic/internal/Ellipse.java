package io.nearpass.detector.classic.internal;

import io.nearpass.api.orbit.SecularElements;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathUtils;
import org.hipparchus.util.SinCos;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

/**
 * A fixed orbit and the motion along it. Anomalies are true ones unless named otherwise.
 *
 * @param perigee unit vector towards the perigee
 * @param normal unit vector along the angular momentum
 * @param parameter the semi-latus rectum, m
 * @param perigeeTime one time at which the object is at perigee
 * @param rate of the mean anomaly, rad/s
 */
record Ellipse(
        Vector3D perigee, Vector3D normal, double parameter, double eccentricity, double perigeeTime, double rate) {

    /** Returns the orbit that has the elements at a time. */
    static Ellipse of(SecularElements elements, double time, double rate) {
        SinCos node = FastMath.sinCos(elements.ascendingNode());
        SinCos tilt = FastMath.sinCos(elements.inclination());
        SinCos argument = FastMath.sinCos(elements.argumentOfPerigee());
        double e = elements.eccentricity();
        return new Ellipse(
                new Vector3D(
                        node.cos() * argument.cos() - node.sin() * argument.sin() * tilt.cos(),
                        node.sin() * argument.cos() + node.cos() * argument.sin() * tilt.cos(),
                        argument.sin() * tilt.sin()),
                new Vector3D(node.sin() * tilt.sin(), -node.cos() * tilt.sin(), tilt.cos()),
                elements.semiMajorAxis() * (1 - e * e),
                e,
                time - elements.meanAnomaly() / rate,
                rate);
    }

    /** Returns the two-body orbit through a state. If that is no ellipse, its times are not numbers. */
    static Ellipse osculating(PVCoordinates state, double time) {
        double mu = Constants.EGM96_EARTH_MU;
        Vector3D momentum = state.getMomentum();
        Vector3D up = state.getPosition().normalize();
        Vector3D apse = new Vector3D(1 / mu, state.getVelocity().crossProduct(momentum), -1, up);
        double e = apse.getNorm();
        double parameter = momentum.getNormSq() / mu;
        double rate = Math.sqrt(mu * Math.pow((1 - e * e) / parameter, 3));
        // The apse of a circle is rounding noise, which need not even lie in the plane.
        Vector3D perigee = e > 1e-9 ? apse.scalarMultiply(1 / e) : up;
        Vector3D normal = momentum.scalarMultiply(1 / momentum.getNorm());
        Ellipse shape = new Ellipse(perigee, normal, parameter, e, 0, rate);
        return new Ellipse(perigee, normal, parameter, e, time - shape.timeAt(shape.anomalyOf(up)), rate);
    }

    double period() {
        return MathUtils.TWO_PI / rate;
    }

    /** Returns the anomaly of a direction's projection on the plane. */
    double anomalyOf(Vector3D direction) {
        return FastMath.atan2(perigee.crossProduct(direction).dotProduct(normal), perigee.dotProduct(direction));
    }

    double radiusAt(double anomaly) {
        return parameter / (1 + eccentricity * FastMath.cos(anomaly));
    }

    /** Returns the time at an anomaly by Kepler's equation. It grows by a period with each turn. */
    double timeAt(double anomaly) {
        SinCos f = FastMath.sinCos(anomaly);
        double e = eccentricity;
        double root = Math.sqrt(1 - e * e);
        double eccentric = anomaly - 2 * FastMath.atan(e * f.sin() / (1 + root + e * f.cos()));
        return perigeeTime + (eccentric - e * root * f.sin() / (1 + e * f.cos())) / rate;
    }

    /** Returns the whole number of periods, in s, that brings one time nearest to another. */
    double periodsBetween(double from, double to) {
        return period() * Math.rint((to - from) / period());
    }
}
