package io.nearpass.propagation.ephemeris.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.TimeStampedPVCoordinates;

/**
 * Makes tabulated velocities the derivative of the positions. Those of SGP4 differ from it by up to metres a second,
 * which would bend a Hermite polynomial by metres between the rows.
 */
final class Slopes {
    private static final int POINTS = 9;

    /** A greater difference, in m/s, is a fault of the table, which should show in its error. */
    private static final double GREATEST_CHANGE = 5;

    /** The change must be so many times the doubt about it. */
    private static final double SIGNIFICANCE = 4;

    private Slopes() {}

    /** Replaces each velocity that the positions around it determine clearly better. */
    static List<TimeStampedPVCoordinates> reconciled(List<TimeStampedPVCoordinates> rows) {
        return rows.size() < POINTS
                ? rows
                : IntStream.range(0, rows.size())
                        .mapToObj(i -> reconciled(rows, i))
                        .toList();
    }

    private static TimeStampedPVCoordinates reconciled(List<TimeStampedPVCoordinates> rows, int index) {
        TimeStampedPVCoordinates row = rows.get(index);
        Vector3D slope = slope(rows, index, POINTS);
        double change = slope.distance(row.getVelocity());
        return change < GREATEST_CHANGE && change > SIGNIFICANCE * slope.distance(slope(rows, index, POINTS - 2))
                ? new TimeStampedPVCoordinates(row.getDate(), row.getPosition(), slope)
                : row;
    }

    /** Returns the derivative, at a row, of the Lagrange polynomial through the nearest positions. */
    private static Vector3D slope(List<TimeStampedPVCoordinates> rows, int index, int points) {
        int first = Math.max(0, Math.min(index - points / 2, rows.size() - points));
        TimeStampedPVCoordinates here = rows.get(index);
        double[] times = new double[points];
        Arrays.setAll(times, j -> rows.get(first + j).durationFrom(here));
        Vector3D slope = Vector3D.ZERO;
        for (int j = 0; j < points; j++) {
            if (first + j != index) {
                double weight = 1 / times[j];
                for (int k = 0; k < points; k++) {
                    weight *= k == j || first + k == index ? 1 : times[k] / (times[k] - times[j]);
                }
                slope = slope.add(weight, rows.get(first + j).getPosition().subtract(here.getPosition()));
            }
        }
        return slope;
    }
}
