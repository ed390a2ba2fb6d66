package io.nearpass.astro;

import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.RtnAxes;

/**
 * A state as equinoctial elements that refer to its own RTN axes. There χ = ψ = 0, so that no orbit is singular, not
 * even a retrograde equatorial one, and nothing depends on the frame in which the state was given.
 */
final class LocalElements {
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    final double[] axes = new double[9];
    final double[] elements;

    /** Partials of the elements by RTN position and velocity. */
    final double[][] partials;

    /** @throws NearpassException if the orbit is not an ellipse */
    LocalElements(ObjectState state) {
        RtnAxes rtn = state.axes();
        System.arraycopy(rtn.radial().toArray(), 0, axes, 0, 3);
        System.arraycopy(rtn.transverse().toArray(), 0, axes, 3, 3);
        System.arraycopy(rtn.normal().toArray(), 0, axes, 6, 3);

        double mu = TwoBodyOrbit.MU;
        double r = state.position().getNorm();
        double vr = state.velocity().dotProduct(rtn.radial());
        double vt = state.velocity().dotProduct(rtn.transverse());
        double h = r * vt;
        double a = 1 / (2 / r - (vr * vr + vt * vt) / mu);
        if (!(a > 0 && Double.isFinite(a))) {
            throw new NearpassException("orbit.open", "object " + state.object() + " is not on a closed Earth orbit");
        }
        double n = Math.sqrt(mu / a) / a;
        double af = vt * h / mu - 1;
        double ag = -vr * h / mu;
        // e sin E and e cos E, and from them the mean anomaly less the true one, which is the mean longitude here.
        double eSin = r * vr / Math.sqrt(mu * a);
        double eCos = 1 - r / a;
        double longitude = -2 * Math.atan2(eSin, 1 + Math.sqrt(1 - af * af - ag * ag) - eCos) - eSin;
        elements = new double[] {n, af, ag, 0, 0, longitude};

        double energy = -3 * n * a;
        partials = new double[][] {
            {energy / (r * r), 0, 0, energy * vr / mu, energy * vt / mu, 0},
            {vt * vt / mu, -vt * vr / mu, 0, 0, 2 * h / mu, 0},
            {-vr * vt / mu, vr * vr / mu - 1 / r, 0, -h / mu, -vr * r / mu, 0},
            {0, 0, -vt / (2 * h), 0, 0, 0},
            {0, 0, -vr / (2 * h), 0, 0, r / (2 * h)},
            new double[6]
        };
        solveForLongitude();
    }

    /** The mean longitude accounts for whatever in-track offset the other elements leave unexplained. */
    private void solveForLongitude() {
        double[][] forward = Rows.zeros(6, 6);
        new TwoBodyOrbit(elements, 0, IDENTITY).evaluate(0, new double[6], forward);
        double[] inTrack = forward[1];
        for (int j = 0; j < 6; j++) {
            double rest = j == 1 ? 1 : 0;
            for (int k = 0; k < 3; k++) {
                rest -= inTrack[k] * partials[k][j];
            }
            partials[5][j] = rest / inTrack[5];
        }
    }
}
