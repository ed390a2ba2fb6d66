package io.nearpass.astro.screening;

import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.RtnAxes;
import io.nearpass.api.screening.ScreeningVolume.Shape;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * Finds when one object is in another's ellipsoid or box. In the owner's RTN axes the path stays near its chord, and
 * along a chord the shape's gauge is convex. So times are halved until the chord is either clear of the shape, widened
 * by that margin, or as good as the path.
 */
final class VolumeCrossing {
    private static final double FINE_MARGIN = 0.02;
    private static final int SEARCH_STEPS = 40;

    private final Arc owner;
    private final Arc visitor;
    private final Shape shape;
    private final double thinnest;
    private final double acceleration;
    private final double roughness;

    private record Point(double time, Vector3D rtn) {}

    VolumeCrossing(Arc owner, Arc visitor, Shape shape, double reach) {
        this.owner = owner;
        this.visitor = visitor;
        this.shape = shape;
        thinnest = Arrays.stream(shape.halfAxes().toArray()).min().orElseThrow();
        MotionBounds a = owner.bounds();
        MotionBounds b = visitor.bounds();
        // The axes turn with the orbit, and a little about the radius: Coriolis, centrifugal and Euler terms.
        double turn = 2 * a.maxSpeed() / Math.max(a.minRadius(), reach);
        acceleration = a.maxAcceleration()
                + b.maxAcceleration()
                + 2 * turn * (a.maxSpeed() + b.maxSpeed())
                + 2 * turn * turn * reach;
        roughness = 2 * (a.roughness() + b.roughness());
    }

    Stay.Visit between(double from, double to) {
        Point first = at(from);
        Point last = at(to);
        OptionalDouble entry = firstInside(first, last);
        return entry.isEmpty()
                ? Stay.Visit.NONE
                : new Stay.Visit(
                        entry.getAsDouble(),
                        Math.max(entry.getAsDouble(), firstInside(last, first).orElse(from)));
    }

    /** Returns the first time in the shape on the way from one point to another, which may be backwards. */
    private OptionalDouble firstInside(Point from, Point to) {
        if (shape.gauge(from.rtn()) <= 1) {
            return OptionalDouble.of(from.time());
        }
        DoubleUnaryOperator gauge = u -> shape.gauge(new Vector3D(1 - u, from.rtn(), u, to.rtn()));
        double deepest = deepest(gauge);
        double length = to.time() - from.time();
        double margin = acceleration * length * length / 8;
        if (margin <= FINE_MARGIN) {
            return gauge.applyAsDouble(deepest) <= 1
                    ? OptionalDouble.of(from.time() + length * edge(gauge, deepest))
                    : OptionalDouble.empty();
        }
        if (gauge.applyAsDouble(deepest) > 1 + (margin + roughness) / thinnest) {
            return OptionalDouble.empty();
        }
        Point middle = at(from.time() + length / 2);
        OptionalDouble early = firstInside(from, middle);
        return early.isPresent() ? early : firstInside(middle, to);
    }

    /** Bisects on the sign of the slope, which a convex function allows even where it has corners. */
    private static double deepest(DoubleUnaryOperator gauge) {
        return bisect(1, u -> gauge.applyAsDouble(u + 1e-9) >= gauge.applyAsDouble(u));
    }

    private static double edge(DoubleUnaryOperator gauge, double inside) {
        return bisect(inside, u -> gauge.applyAsDouble(u) <= 1);
    }

    private static double bisect(double end, DoublePredicate reached) {
        double low = 0;
        double high = end;
        for (int i = 0; i < SEARCH_STEPS; i++) {
            double middle = (low + high) / 2;
            if (reached.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private Point at(double time) {
        AbsoluteDate date = Arc.clamp(owner.dateAt(time), visitor.span());
        PVCoordinates own = owner.trajectory().stateAt(date);
        Vector3D offset = visitor.trajectory().stateAt(date).getPosition().subtract(own.getPosition());
        return new Point(time, RtnAxes.of(own.getPosition(), own.getVelocity()).toLocal(offset));
    }
}
