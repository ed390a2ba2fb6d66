package io.nearpass.formats.internal.ndm;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Symmetric matrices as messages write them: the lower triangle, row after row. */
public final class Triangle {
    private Triangle() {}

    /** Returns the matrix of so many rows from the start of the terms. */
    public static RealMatrix unpack(double[] terms, int size) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int row = 0, next = 0; row < size; row++) {
            for (int column = 0; column <= row; column++, next++) {
                matrix.setEntry(row, column, terms[next]);
                matrix.setEntry(column, row, terms[next]);
            }
        }
        return matrix;
    }
}
