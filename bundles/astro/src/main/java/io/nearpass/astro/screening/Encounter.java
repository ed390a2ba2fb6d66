package io.nearpass.astro.screening;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/**
 * Two arcs over a time in which they may be close: the exact stage of the search.
 *
 * <p>The relative position is sampled afresh, so densely that a piecewise polynomial follows it to centimetres. All
 * turning points of that polynomial's squared norm are isolated, which gives every entry, exit and minimum. The ends
 * and the least distance of each stay are then settled on the trajectories themselves.
 */
record Encounter(Arc first, Arc second, double start, double end) {
    /** Interpolation error to aim for, m. */
    private static final double FINE_ERROR = 0.02;

    /** Spacing of the three true distances that fix a parabola, s. */
    private static final double PROBE = 1;

    /** Spacing of the two true distances that fix a slope, s. */
    private static final double SECANT = 0.01;

    /** Times closer than this, in s, count as the same minimum. */
    private static final double SETTLED = 1e-6;

    private static final int MAX_ROUNDS = 10;

    /** A point at which the interpolated distance may turn or cross the volume's edge. */
    private record Point(double time, double squaredDistance) {}

    Encounter until(double later) {
        return new Encounter(first, second, start, Math.max(end, later));
    }

    /** Returns this time, widened until the pair is out of reach at each end or an arc ends, so that no stay is cut. */
    Encounter widened(double reach) {
        return new Encounter(
                first,
                second,
                outOfReach(start, Math.max(first.start(), second.start()), reach),
                outOfReach(end, Math.min(first.end(), second.end()), reach));
    }

    private double outOfReach(double from, double limit, double reach) {
        double time = from;
        for (double step = PROBE; time != limit && squaredDistance(time) <= reach * reach; step *= 2) {
            time = Math.abs(limit - time) <= step ? limit : time + Math.copySign(step, limit - time);
        }
        return time;
    }

    /** Returns the stays within a distance. One that only grazes it may prove to lie outside. */
    List<Stay> stays(double reach) {
        Interpolant relative = Interpolant.between(first, second, start, end, FINE_ERROR);
        double edge = reach * reach;
        double doubt = Math.pow(reach + relative.error(), 2);
        List<Point> points = outline(relative, edge);
        List<Stay> stays = new ArrayList<>();
        int next = 0;
        while (next < points.size()) {
            int entry = next;
            Point least = points.get(next++);
            if (least.squaredDistance() <= edge) {
                for (; next < points.size() && points.get(next).squaredDistance() <= edge; next++) {
                    if (points.get(next).squaredDistance() < least.squaredDistance()) {
                        least = points.get(next);
                    }
                }
                double from = settleEdge(points.get(entry).time(), reach);
                double to = settleEdge(points.get(next - 1).time(), reach);
                stays.add(settle(from, least.time(), to));
            } else if (least.squaredDistance() <= doubt && isMinimum(points, entry)) {
                stays.add(settle(least.time(), least.time(), least.time()));
            }
        }
        return stays;
    }

    /** Returns points, in order, between which the interpolated distance is monotonic and on one side of the edge. */
    private List<Point> outline(Interpolant relative, double edge) {
        List<Point> points = new ArrayList<>();
        double previous = 0;
        for (int interval = 0; interval < relative.intervals(); interval++) {
            Polynomial squared = relative.squaredNorm(interval);
            if (interval == 0) {
                previous = squared.value(0);
                points.add(new Point(start, previous));
            }
            double[] breaks = squared.monotonicBreaks();
            for (int i = 1; i < breaks.length; i++) {
                double value = squared.value(breaks[i]);
                if ((previous <= edge) != (value <= edge)) {
                    double crossing = squared.crossing(edge, breaks[i - 1], breaks[i]);
                    points.add(new Point(relative.time(interval, crossing), edge));
                }
                points.add(new Point(relative.time(interval, breaks[i]), value));
                previous = value;
            }
        }
        return points;
    }

    private static boolean isMinimum(List<Point> points, int index) {
        double here = points.get(index).squaredDistance();
        return (index == 0 || points.get(index - 1).squaredDistance() > here)
                && (index == points.size() - 1 || points.get(index + 1).squaredDistance() >= here);
    }

    /** Moves from a guess to where the true distance equals the reach, by secants. The two ends of the search stay. */
    private double settleEdge(double guess, double reach) {
        if (guess <= start || guess >= end) {
            return guess;
        }
        double time = guess;
        double excess = Math.sqrt(squaredDistance(time)) - reach;
        for (int i = 0; i < MAX_ROUNDS && Math.abs(excess) > FINE_ERROR; i++) {
            double probe = Math.copySign(Math.min(SECANT, (end - start) / 2), (start + end) / 2 - time);
            double slope = (Math.sqrt(squaredDistance(time + probe)) - reach - excess) / probe;
            double next = time - excess / slope;
            if (!(next > start && next < end)) {
                break;
            }
            double there = Math.sqrt(squaredDistance(next)) - reach;
            if (Math.abs(there) >= Math.abs(excess)) {
                break;
            }
            time = next;
            excess = there;
        }
        return time;
    }

    /** Moves from a guess to the least true distance, by parabolas through squared distances. */
    private Stay settle(double entry, double guess, double exit) {
        double from = Math.max(start, Math.min(entry, guess) - PROBE);
        double to = Math.min(end, Math.max(exit, guess) + PROBE);
        double probe = Math.min(PROBE, (to - from) / 2);
        double time = guess;
        double least = squaredDistance(time);
        for (int i = 0; i < MAX_ROUNDS; i++) {
            double centre = Math.max(from + probe, Math.min(to - probe, time));
            double middle = centre == time ? least : squaredDistance(centre);
            double early = squaredDistance(centre - probe);
            double late = squaredDistance(centre + probe);
            double curvature = early - 2 * middle + late;
            double vertex = Math.max(from, Math.min(to, centre + probe * (early - late) / (2 * curvature)));
            if (!(curvature > 0) || Math.abs(vertex - time) < SETTLED) {
                break;
            }
            double there = squaredDistance(vertex);
            if (there >= least) {
                break;
            }
            time = vertex;
            least = there;
        }
        return new Stay(
                first.object(),
                second.object(),
                Math.min(entry, time),
                Math.max(exit, time),
                time,
                dateAt(time),
                Math.sqrt(least),
                Stay.Visit.NONE);
    }

    private double squaredDistance(double time) {
        AbsoluteDate date = dateAt(time);
        return Vector3D.distanceSq(
                first.trajectory().stateAt(date).getPosition(),
                second.trajectory().stateAt(date).getPosition());
    }

    private AbsoluteDate dateAt(double time) {
        return Arc.clamp(first.dateAt(time), second.span());
    }
}
