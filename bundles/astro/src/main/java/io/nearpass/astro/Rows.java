package io.nearpass.astro;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Arithmetic on the short rows of a Jacobian, where a library's vectors would cost more than the sums. Safe across
 * threads.
 */
public final class Rows {
    private Rows() {}

    /** Returns a matrix of zeros. The JVM allocates rows one by one several times faster than all at once. */
    static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    /** Returns the scalar product over the length of the first row. */
    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** Returns the combination of three consecutive rows with a vector's components as weights. */
    public static double[] along(Vector3D direction, double[][] rows, int first) {
        double[] result = new double[rows[first].length];
        for (int i = 0; i < result.length; i++) {
            result[i] = direction.getX() * rows[first][i]
                    + direction.getY() * rows[first + 1][i]
                    + direction.getZ() * rows[first + 2][i];
        }
        return result;
    }

    /** Adds a multiple of one row to another. */
    public static void add(double factor, double[] row, double[] into) {
        for (int i = 0; i < row.length; i++) {
            into[i] += factor * row[i];
        }
    }
}
