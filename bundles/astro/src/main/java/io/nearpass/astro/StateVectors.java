package io.nearpass.astro;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.RtnAxes;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.utils.PVCoordinates;

/** States and their covariances as arrays and matrices. Safe across threads. */
public final class StateVectors {
    private StateVectors() {}

    /** Returns position and velocity as six numbers. */
    public static double[] toArray(PVCoordinates state) {
        Vector3D r = state.getPosition();
        Vector3D v = state.getVelocity();
        return new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
    }

    /** Returns three numbers of an array. */
    public static Vector3D vector(double[] numbers, int first) {
        return new Vector3D(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    /** Returns the 6×6 rotation of inertial position and velocity errors on to local axes. */
    public static RealMatrix toLocal(RtnAxes axes) {
        double[][] rows = {
            axes.radial().toArray(), axes.transverse().toArray(), axes.normal().toArray()
        };
        RealMatrix rotation = MatrixUtils.createRealMatrix(6, 6);
        rotation.setSubMatrix(rows, 0, 0);
        rotation.setSubMatrix(rows, 3, 3);
        return rotation;
    }

    /** Returns the axes that are turned from a state's RTN axes until the second lies along the velocity, in RTN. */
    public static RtnAxes alongVelocity(Vector3D position, Vector3D velocity) {
        Vector3D along = RtnAxes.of(position, velocity).toLocal(velocity).normalize();
        return new RtnAxes(along.crossProduct(Vector3D.PLUS_K), along, Vector3D.PLUS_K);
    }

    /** Returns a covariance as a matrix. */
    public static RealMatrix matrix(Covariance covariance) {
        return MatrixUtils.createRealMatrix(covariance.toArray());
    }

    /** Returns M C Mᵀ: the covariance of M x, if C is that of x. */
    public static RealMatrix mapped(RealMatrix map, RealMatrix covariance) {
        return map.multiply(covariance).multiplyTransposed(map);
    }
}
