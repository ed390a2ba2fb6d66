package io.nearpass.astro;

import io.nearpass.api.Monitor;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.RtnAxes;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.orekit.time.AbsoluteDate;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The forces from an epoch to a later or earlier time, at the nodes of a Runge-Kutta integration. A deviation from the
 * trajectory has {@value #SIZE} components: position and velocity in the frame of the dynamics, the shares by which
 * drag and radiation pressure are greater, and an added acceleration along the RTN axes. Safe across threads.
 */
public final class Passage {
    /** The length of a deviation. */
    public static final int SIZE = 11;

    /** The place of the share of drag. */
    public static final int DRAG = 6;

    /** The place of the first added acceleration. */
    public static final int NOISE = 8;

    /** Small enough to stay linear over weeks, and large enough to stand clear of rounding. */
    private static final double[] OFFSETS = {1, 1, 1, 1e-3, 1e-3, 1e-3, 1e-2, 1e-2, 1e-8, 1e-8, 1e-8};

    /** A step turns the object by this many radians at most, which keeps a sigma to a few parts in a million. */
    private static final double TURN = 0.03;

    /** The start, middle and end of each step in turn; one step's end is the next one's start. */
    private final List<Dynamics.Neighbourhood> nodes = new ArrayList<>();

    private final List<RtnAxes> axes;
    private final List<Double> steps = new ArrayList<>();

    /** The derivative of some vector at a node. */
    @ConsumerType
    @FunctionalInterface
    public interface Rates {
        /** Writes it into an array. */
        void at(int node, double[] vector, double[] into);
    }

    /** Lays the steps from an epoch to an end. */
    public Passage(Dynamics dynamics, AbsoluteDate epoch, AbsoluteDate end) {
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

    /** Returns the number of steps. */
    public int steps() {
        return steps.size();
    }

    /** Returns the length of a step, in seconds with the sign of the passage. */
    public double length(int step) {
        return steps.get(step);
    }

    /** Returns the rotation from inertial axes to RTN at the start. */
    public RealMatrix startToLocal() {
        return StateVectors.toLocal(axes.get(0));
    }

    /** Returns the same at the end. */
    public RealMatrix endToLocal() {
        return StateVectors.toLocal(axes.get(axes.size() - 1));
    }

    /** Writes the derivative of a deviation. */
    public void rates(int node, double[] deviation, double[] into) {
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
    public double[] carry(double[] deviation) {
        return integrate(this::rates, deviation, 0, steps());
    }

    /** Integrates a vector from the start of one step to the start of another. Rates that are not written are 0. */
    public double[] integrate(Rates rates, double[] start, int from, int to) {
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

    /** Returns the linear response, over some steps, to one component of the deviation at their start. */
    public RealVector response(int component, int from, int to) {
        double[] start = new double[SIZE];
        start[component] = OFFSETS[component];
        RealVector ahead = new ArrayRealVector(integrate(this::rates, start, from, to), false);
        start[component] = -OFFSETS[component];
        RealVector behind = new ArrayRealVector(integrate(this::rates, start, from, to), false);
        return ahead.subtract(behind).mapDivideToSelf(2 * OFFSETS[component]);
    }

    private static double[] advance(double[] y, double time, double[] rate, double[] into) {
        for (int i = 0; i < y.length; i++) {
            into[i] = y[i] + time * rate[i];
        }
        return into;
    }
}
