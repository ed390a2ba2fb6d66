package io.nearpass.covariance.propagation.internal;

import io.nearpass.api.Monitor;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/**
 * The forces from an epoch to a later or earlier time, at the nodes of a Runge-Kutta integration. A deviation from the
 * trajectory has {@value #SIZE} components: position and velocity in the frame of the dynamics, the shares by which
 * drag and radiation pressure are greater, and an added acceleration along the RTN axes. Safe across threads.
 */
final class Passage {
    static final int SIZE = 11;
    static final int DRAG = 6;
    static final int NOISE = 8;

    /** A step turns the object by this many radians at most, which keeps a sigma to a few parts in a million. */
    private static final double TURN = 0.03;

    private final Frame frame;

    /** The start, middle and end of each step in turn; one step's end is the next one's start. */
    private final List<Dynamics.Neighbourhood> nodes = new ArrayList<>();

    private final List<RtnAxes> axes;
    private final List<Double> steps = new ArrayList<>();

    /** The derivative of some vector at a node. */
    interface Rates {
        void at(int node, double[] vector, double[] into);
    }

    Passage(Dynamics dynamics, AbsoluteDate epoch, AbsoluteDate end) {
        frame = dynamics.frame();
        nodes.add(dynamics.around(epoch));
        double whole = end.durationFrom(epoch);
        for (double done = 0; Math.abs(done) < Math.abs(whole); ) {
            Monitor.NONE.checkCancelled();
            double radius = nodes.get(nodes.size() - 1).state().getPosition().getNorm();
            double longest = TURN * Math.sqrt(radius * radius * radius / KeplerMotion.MU);
            double next = Math.abs(whole - done) > longest ? done + Math.copySign(longest, whole) : whole;
            nodes.add(dynamics.around(epoch.shiftedBy((done + next) / 2)));
            nodes.add(dynamics.around(epoch.shiftedBy(next)));
            steps.add(next - done);
            done = next;
        }
        axes = nodes.stream()
                .map(node -> RtnAxes.of(node.state().getPosition(), node.state().getVelocity()))
                .toList();
    }

    Frame frame() {
        return frame;
    }

    int steps() {
        return steps.size();
    }

    /** Returns the length of a step, in seconds with the sign of the passage. */
    double length(int step) {
        return steps.get(step);
    }

    /** Returns the rotation from inertial axes to RTN at the start. */
    RealMatrix startToLocal() {
        return StateVectors.toLocal(axes.get(0));
    }

    /** Returns the same at the end. */
    RealMatrix endToLocal() {
        return StateVectors.toLocal(axes.get(axes.size() - 1));
    }

    /** Writes the derivative of a deviation. */
    void rates(int node, double[] deviation, double[] into) {
        nodes.get(node).relativeAcceleration(deviation, into);
        RtnAxes local = axes.get(node);
        double r = deviation[NOISE];
        double t = deviation[NOISE + 1];
        double n = deviation[NOISE + 2];
        into[3] = into[0]
                + r * local.radial().getX()
                + t * local.transverse().getX()
                + n * local.normal().getX();
        into[4] = into[1]
                + r * local.radial().getY()
                + t * local.transverse().getY()
                + n * local.normal().getY();
        into[5] = into[2]
                + r * local.radial().getZ()
                + t * local.transverse().getZ()
                + n * local.normal().getZ();
        System.arraycopy(deviation, 3, into, 0, 3);
    }

    /** Returns the deviation at the end for one at the start. */
    double[] carry(double[] deviation) {
        return integrate(this::rates, deviation, 0, steps());
    }

    /** Integrates a vector from the start of one step to the start of another. Rates that are not written are 0. */
    double[] integrate(Rates rates, double[] start, int from, int to) {
        double[] y = start.clone();
        double[] trial = new double[y.length];
        double[][] k = new double[4][y.length];
        for (int step = from; step < to; step++) {
            double h = length(step);
            rates.at(2 * step, y, k[0]);
            rates.at(2 * step + 1, advance(y, h / 2, k[0], trial), k[1]);
            rates.at(2 * step + 1, advance(y, h / 2, k[1], trial), k[2]);
            rates.at(2 * step + 2, advance(y, h, k[2], trial), k[3]);
            for (int i = 0; i < y.length; i++) {
                y[i] += h / 6 * (k[0][i] + 2 * (k[1][i] + k[2][i]) + k[3][i]);
            }
        }
        return y;
    }

    private static double[] advance(double[] y, double time, double[] rate, double[] into) {
        for (int i = 0; i < y.length; i++) {
            into[i] = y[i] + time * rate[i];
        }
        return into;
    }
}
