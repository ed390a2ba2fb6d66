package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import java.util.function.Consumer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.utils.PVCoordinates;

/**
 * The closed solution of the Tschauner-Hempel equations (Chen et al. 2017, 2.4.1), in the form of Yamanaka and
 * Ankersen. With e = 0 it is that of Clohessy and Wiltshire.
 *
 * @param e eccentricity
 * @param rate √(μ/p³), rad/s
 */
record RelativeMotion(double e, double rate) {
    /** Returns the matrix that takes an RTN error at one true anomaly to that at another, so many seconds later. */
    RealMatrix transition(double from, double to, double seconds) {
        // Velocities in units of the rate, which keeps the matrix that is inverted well scaled.
        RealMatrix units = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, 1, rate, rate, rate});
        return units.multiply(solutions(to, rate * seconds))
                .multiply(MatrixUtils.inverse(units.multiply(solutions(from, 0)), 0));
    }

    /**
     * Carries the errors of position and velocity, and warns of any in the forces, of which the equations know none.
     */
    static RealMatrix carry(RealMatrix transition, EpochErrors errors, Consumer<Finding> findings) {
        if (errors.covariance().getSubMatrix(6, 7, 6, 7).getTrace() > 0) {
            findings.accept(Finding.warning(
                    "covariance.two-body",
                    "this model leaves out the drag and radiation terms in the covariance of object "
                            + errors.start().object()));
        }
        return StateVectors.mapped(transition, errors.covariance().getSubMatrix(0, 5, 0, 5));
    }

    /** Returns a state's orbit, which must be closed. */
    static KeplerianOrbit orbit(ObjectState state) {
        if (!(KeplerMotion.semiMajorAxis(state) > 0)) {
            throw new NearpassException("orbit.open", "object " + state.object() + " is on no closed orbit");
        }
        return new KeplerianOrbit(
                new PVCoordinates(state.position(), state.velocity()), state.frame(), state.epoch(), KeplerMotion.MU);
    }

    /** Returns six independent solutions as columns, at true anomaly f and scaled time j. */
    private RealMatrix solutions(double f, double j) {
        double sin = Math.sin(f);
        double cos = Math.cos(f);
        double rho = 1 + e * cos;
        double s = rho * sin;
        double c = rho * cos;
        double ds = cos + e * Math.cos(2 * f);
        double dc = -sin - e * Math.sin(2 * f);
        // Rows: ρ times the position, and the derivatives of those by f.
        RealMatrix scaled = MatrixUtils.createRealMatrix(new double[][] {
            {s, c, 2 - 3 * e * s * j, 0, 0, 0},
            {c * (1 + 1 / rho), -s * (1 + 1 / rho), -3 * rho * rho * j, 1, 0, 0},
            {0, 0, 0, 0, cos, sin},
            {ds, dc, -3 * e * (ds * j + s / (rho * rho)), 0, 0, 0},
            {-2 * s, e - 2 * c, 6 * e * s * j - 3, 0, 0, 0},
            {0, 0, 0, 0, -sin, cos}
        });
        // Back to positions, and to inertial velocities, which include the turning of the axes.
        return MatrixUtils.createRealMatrix(new double[][] {
                    {1 / rho, 0, 0, 0, 0, 0},
                    {0, 1 / rho, 0, 0, 0, 0},
                    {0, 0, 1 / rho, 0, 0, 0},
                    {e * sin, -rho, 0, rho, 0, 0},
                    {rho, e * sin, 0, 0, rho, 0},
                    {0, 0, e * sin, 0, 0, rho}
                })
                .multiply(scaled);
    }
}
