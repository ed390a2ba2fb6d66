package io.nearpass.astro;

import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/**
 * Keplerian motion in the equinoctial elements n, af, ag, χ, ψ and mean longitude, with the partial derivatives of
 * Broucke and Cefola (1972). It works on plain arrays because estimators call it millions of times.
 */
final class TwoBodyOrbit {
    static final double MU = Constants.EGM96_EARTH_MU;

    private static final int MAX_KEPLER_STEPS = 60;

    private final double n;
    private final double af;
    private final double ag;
    private final double chi;
    private final double psi;
    private final double longitude;
    private final double a;
    private final double root;

    /** The equinoctial unit vectors f, g and w, one after the other, in the output frame. */
    private final double[] basis = new double[9];

    /**
     * @param elements read from the offset on
     * @param axes the three unit vectors to which the elements refer, one after the other, in the output frame
     */
    TwoBodyOrbit(double[] elements, int offset, double[] axes) {
        n = elements[offset];
        af = elements[offset + 1];
        ag = elements[offset + 2];
        chi = elements[offset + 3];
        psi = elements[offset + 4];
        longitude = elements[offset + 5];
        a = Math.cbrt(MU / (n * n));
        root = Math.sqrt(1 - af * af - ag * ag);
        double chi2 = chi * chi;
        double psi2 = psi * psi;
        double scale = 1 / (1 + chi2 + psi2);
        for (int i = 0; i < 3; i++) {
            double x = scale * axes[i];
            double y = scale * axes[3 + i];
            double z = scale * axes[6 + i];
            basis[i] = (1 - chi2 + psi2) * x + 2 * chi * psi * y - 2 * chi * z;
            basis[3 + i] = 2 * chi * psi * x + (1 + chi2 - psi2) * y + 2 * psi * z;
            basis[6 + i] = 2 * chi * x - 2 * psi * y + (1 - chi2 - psi2) * z;
        }
    }

    /** Returns whether the elements describe an ellipse. If not, states are NaN. */
    boolean closed() {
        return n > 0 && root > 0;
    }

    /** Writes position and velocity at a time, and their 6×6 partials by the elements if an array is given. */
    void evaluate(double time, double[] state, double @Nullable [][] partials) {
        double meanLongitude = closed() ? longitude + n * time : Double.NaN;
        double eccentric = meanLongitude;
        double sin = 0;
        double cos = 1;
        for (int step = 0; step < MAX_KEPLER_STEPS; step++) {
            sin = Math.sin(eccentric);
            cos = Math.cos(eccentric);
            double change = (meanLongitude - eccentric - ag * cos + af * sin) / (1 - af * cos - ag * sin);
            if (!(Math.abs(change) > 1e-8)) {
                // The last Newton step is so small that it turns the sine and cosine to first order.
                double turned = sin + change * cos;
                cos -= change * sin;
                sin = turned;
                break;
            }
            // Unlimited steps can cycle near the perigee of a very eccentric orbit.
            eccentric += Math.max(-0.5, Math.min(0.5, change));
        }
        double beta = 1 / (1 + root);
        double cosTerm = 1 - ag * ag * beta;
        double sinTerm = 1 - af * af * beta;
        double mixed = af * ag * beta;
        double radius = a * (1 - af * cos - ag * sin);
        double x = a * (cosTerm * cos + mixed * sin - af);
        double y = a * (sinTerm * sin + mixed * cos - ag);
        double vx = a * a * n / radius * (mixed * cos - cosTerm * sin);
        double vy = a * a * n / radius * (sinTerm * cos - mixed * sin);
        for (int i = 0; i < 3; i++) {
            state[i] = x * basis[i] + y * basis[3 + i];
            state[3 + i] = vx * basis[i] + vy * basis[3 + i];
        }
        if (partials != null) {
            differentiate(time, x, y, vx, vy, -MU / (radius * radius * radius), partials);
        }
    }

    /** The velocity rows are the time derivatives of the position rows. The acceleration is pull × position. */
    private void differentiate(
            double time, double x, double y, double vx, double vy, double pull, double[][] partials) {
        double ax = pull * x;
        double ay = pull * y;
        double c = 1 / (n * (1 + root));
        double d = 1 / (n * a * root);
        double s = 2 / (1 + chi * chi + psi * psi);
        put(partials, 0, 0, (time * vx - 2 * x / 3) / n, (time * vy - 2 * y / 3) / n, 0);
        put(partials, 3, 0, (time * ax + vx / 3) / n, (time * ay + vy / 3) / n, 0);
        put(partials, 0, 1, c * ag * vx + d * y * vx - a, c * ag * vy - d * x * vx, 0);
        put(partials, 3, 1, c * ag * ax + d * (vy * vx + y * ax), c * ag * ay - d * (vx * vx + x * ax), 0);
        put(partials, 0, 2, d * y * vy - c * af * vx, -c * af * vy - d * x * vy - a, 0);
        put(partials, 3, 2, d * (vy * vy + y * ay) - c * af * ax, -c * af * ay - d * (vx * vy + x * ay), 0);
        put(partials, 0, 3, s * psi * y, -s * psi * x, -s * x);
        put(partials, 3, 3, s * psi * vy, -s * psi * vx, -s * vx);
        put(partials, 0, 4, -s * chi * y, s * chi * x, s * y);
        put(partials, 3, 4, -s * chi * vy, s * chi * vx, s * vy);
        put(partials, 0, 5, vx / n, vy / n, 0);
        put(partials, 3, 5, ax / n, ay / n, 0);
    }

    private void put(double[][] partials, int row, int column, double f, double g, double w) {
        for (int i = 0; i < 3; i++) {
            partials[row + i][column] = f * basis[i] + g * basis[3 + i] + w * basis[6 + i];
        }
    }
}
