package io.nearpass.api.pc;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How two objects' errors go together: entry (i, j) is the covariance of the primary's component i with the
 * secondary's component j. Components are position and velocity, each object's along its own RTN axes. Immutable.
 */
public final class CrossCovariance {
    private static final int SIZE = 6;

    private final double[][] entries;

    private CrossCovariance(double[][] entries) {
        this.entries = entries;
    }

    /** Returns the cross-covariance with these 3×3 or 6×6 entries; velocity terms that are left out are zero. */
    public static CrossCovariance inRtn(double[][] matrix) {
        int size = matrix.length;
        if ((size != 3 && size != SIZE) || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException("a cross-covariance is 3 by 3 or 6 by 6");
        }
        if (!Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a cross-covariance must hold finite numbers");
        }
        double[][] entries = new double[SIZE][];
        Arrays.setAll(entries, i -> i < size ? Arrays.copyOf(matrix[i], SIZE) : new double[SIZE]);
        return new CrossCovariance(entries);
    }

    /** Returns the 6×6 matrix. */
    public double[][] toArray() {
        return Arrays.stream(entries).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns one entry, with rows and columns counted from 0. */
    public double get(int row, int column) {
        return entries[row][column];
    }

    /** Returns the cross-covariance with the two objects exchanged. */
    public CrossCovariance swapped() {
        double[][] transposed = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                transposed[i][j] = entries[j][i];
            }
        }
        return new CrossCovariance(transposed);
    }

    /** Returns the 3×3 block at a row and column as a bilinear form of two vectors in the objects' RTN axes. */
    double between(int row, Vector3D primary, int column, Vector3D secondary) {
        double[] left = primary.toArray();
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            double[] e = entries[row + i];
            sum += left[i]
                    * (e[column] * secondary.getX()
                            + e[column + 1] * secondary.getY()
                            + e[column + 2] * secondary.getZ());
        }
        return sum;
    }
}
