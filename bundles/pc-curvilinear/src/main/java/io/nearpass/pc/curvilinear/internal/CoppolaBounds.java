package io.nearpass.pc.curvilinear.internal;

import io.nearpass.astro.EncounterWindow;
import io.nearpass.astro.Linearization;
import io.nearpass.astro.Rows;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/** The times between which straight motion carries a Gaussian through the hard body (Coppola 2012). */
final class CoppolaBounds {
    /** √2 erfc⁻¹(1e-16): beyond so many sigmas lies no more than rounding. */
    private static final double SIGMAS = 8.3047854251941;

    /** Keeps a singular covariance invertible, as a share of the radius. */
    private static final double SIGMA_FLOOR = 1e-4;

    private CoppolaBounds() {}

    /** Given a miss m in the encounter plane, the error along the path is Gaussian about b·m. */
    static EncounterWindow of(Linearization atTca, double radius, EncounterWindow window) {
        double speed = atTca.meanVelocity().getNorm();
        if (speed == 0) {
            return window;
        }
        Vector3D along = atTca.meanVelocity().normalize();
        Vector3D first = along.orthogonal();
        Vector3D second = along.crossProduct(first);
        double[][] jacobian = atTca.jacobian();
        RealMatrix across = new Array2DRowRealMatrix(
                new double[][] {Rows.along(first, jacobian, 0), Rows.along(second, jacobian, 0)});
        RealVector path = new ArrayRealVector(Rows.along(along, jacobian, 0));
        RealMatrix plane = across.multiplyTransposed(across)
                .add(MatrixUtils.createRealIdentityMatrix(2).scalarMultiply(Math.pow(SIGMA_FLOOR * radius, 2)));
        RealVector b = new SingularValueDecomposition(plane).getSolver().solve(across.operate(path));
        double sigma = path.subtract(across.preMultiply(b)).getNorm();
        double centre =
                atTca.meanPosition().dotProduct(new Vector3D(b.getEntry(0), first, b.getEntry(1), second, -1, along));
        return new EncounterWindow(
                window.clamp((centre - SIGMAS * sigma - radius * Math.hypot(1, b.getNorm())) / speed),
                window.clamp((centre + SIGMAS * sigma + radius * b.getNorm()) / speed));
    }
}
