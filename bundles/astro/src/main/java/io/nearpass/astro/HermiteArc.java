package io.nearpass.astro;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.MotionBounds;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * A smooth stretch of motion through tabulated positions and velocities. Between two rows it is the polynomial that
 * matches the nearest few, so position and velocity are continuous, and limits on them can be read off the
 * coefficients. Immutable.
 */
public final class HermiteArc {
    /** Covers rounding in the polynomials, m. */
    private static final double ROUNDING = 1e-4;

    private final TimeSpan span;
    private final int stencil;
    private final double[] times;
    private final double[] rows;

    /**
     * Tabulates at least two states, in ascending order of time.
     *
     * @param stencil how many of them make each polynomial: 2 for cubics, 4 for the seventh degree
     */
    public HermiteArc(List<TimeStampedPVCoordinates> states, int stencil) {
        span = new TimeSpan(
                states.get(0).getDate(), states.get(states.size() - 1).getDate());
        this.stencil = Math.min(stencil, states.size());
        times = states.stream()
                .mapToDouble(state -> state.durationFrom(span.start()))
                .toArray();
        rows = new double[6 * times.length];
        for (int i = 0; i < times.length; i++) {
            System.arraycopy(states.get(i).getPosition().toArray(), 0, rows, 6 * i, 3);
            System.arraycopy(states.get(i).getVelocity().toArray(), 0, rows, 6 * i + 3, 3);
        }
    }

    /** Returns the time from the first row to the last. */
    public TimeSpan span() {
        return span;
    }

    /** Returns position and velocity at a time in the span. */
    public PVCoordinates stateAt(AbsoluteDate date) {
        double time = date.durationFrom(span.start());
        int interval = interval(time);
        double[][] c = {taylor(interval, 0, time, 2), taylor(interval, 1, time, 2), taylor(interval, 2, time, 2)};
        return new PVCoordinates(new Vector3D(c[0][0], c[1][0], c[2][0]), new Vector3D(c[0][1], c[1][1], c[2][1]));
    }

    /** Returns limits on the motion over a part of the span. */
    public MotionBounds bounds(TimeSpan part) {
        int first = interval(part.start().durationFrom(span.start()));
        return IntStream.rangeClosed(first, interval(part.end().durationFrom(span.start())))
                .mapToObj(this::bounds)
                .reduce(MotionBounds::union)
                .orElseThrow();
    }

    /** About the interval's middle, no derivative exceeds the sum of the sizes of its terms. */
    private MotionBounds bounds(int interval) {
        double half = (times[interval + 1] - times[interval]) / 2;
        int terms = 2 * stencil;
        double[][] c = new double[3][];
        Arrays.setAll(c, axis -> taylor(interval, axis, times[interval] + half, terms));
        double acceleration = 0;
        for (int k = terms - 1; k >= 2; k--) {
            acceleration = acceleration * half + k * (k - 1) * new Vector3D(c[0][k], c[1][k], c[2][k]).getNorm();
        }
        Vector3D position = new Vector3D(c[0][0], c[1][0], c[2][0]);
        Vector3D velocity = new Vector3D(c[0][1], c[1][1], c[2][1]);
        double radius = position.getNorm();
        double speed = velocity.getNorm() + acceleration * half;
        double climb =
                Math.abs(velocity.dotProduct(position)) / radius * half + acceleration * half * half / 2 + ROUNDING;
        double straightening = speed * speed * half * half / (2 * radius);
        return new MotionBounds(Math.max(0, radius - climb), radius + climb + straightening, speed, acceleration);
    }

    private int interval(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Returns the first Taylor coefficients of one coordinate about a time, by way of divided differences. */
    private double[] taylor(int interval, int axis, double time, int wanted) {
        int first = Math.max(0, Math.min(times.length - stencil, interval - (stencil - 2) / 2));
        int terms = 2 * stencil;
        double[] c = new double[terms];
        Arrays.setAll(c, i -> rows[6 * (first + i / 2) + axis]);
        for (int order = 1; order < terms; order++) {
            for (int i = terms - 1; i >= order; i--) {
                c[i] = order == 1 && i % 2 == 1
                        ? rows[6 * (first + i / 2) + 3 + axis]
                        : (c[i] - c[i - 1]) / (times[first + i / 2] - times[first + (i - order) / 2]);
            }
        }
        for (int pass = 0; pass < wanted; pass++) {
            for (int i = terms - 2; i >= pass; i--) {
                c[i] += (time - times[first + (i - pass) / 2]) * c[i + 1];
            }
        }
        return c;
    }
}
