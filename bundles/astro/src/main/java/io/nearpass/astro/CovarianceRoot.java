package io.nearpass.astro;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A square root L of a covariance C, so that C = L Lᵀ and L z has that covariance for standard normals z. Immutable.
 */
public final class CovarianceRoot {
    /** A pivot of the correlation matrix below this counts as zero. */
    private static final double SINGULAR = 1e-14;

    private final double[][] matrix;
    private final OptionalDouble clippedEigenvalue;

    private CovarianceRoot(double[][] matrix, OptionalDouble clippedEigenvalue) {
        this.matrix = matrix;
        this.clippedEigenvalue = clippedEigenvalue;
    }

    /** Factors a symmetric matrix. If it is not positive definite, negative eigenvalues are set to zero. */
    public static CovarianceRoot of(double[][] covariance) {
        double[][] lower = cholesky(covariance);
        return lower == null ? clipped(covariance) : new CovarianceRoot(lower, OptionalDouble.empty());
    }

    /** Returns a copy of L. */
    public double[][] toArray() {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the least eigenvalue of the matrix scaled to a unit diagonal, if it was not positive definite. */
    public OptionalDouble clippedEigenvalue() {
        return clippedEigenvalue;
    }

    /** Unlike Hipparchus's, this pivot test is relative to each variance, and failing it costs no exception. */
    private static double @Nullable [][] cholesky(double[][] covariance) {
        int size = covariance.length;
        double[][] lower = Rows.zeros(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = covariance[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (i == j && !(rest > SINGULAR * Math.abs(covariance[i][i]))) {
                    return null;
                }
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
        return lower;
    }

    /** Scales to a unit diagonal first, since the variances differ by many orders of magnitude. */
    private static CovarianceRoot clipped(double[][] covariance) {
        int size = covariance.length;
        double[] sigma = new double[size];
        Arrays.setAll(sigma, i -> Math.sqrt(Math.abs(covariance[i][i])));
        RealMatrix correlation = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = sigma[i] > 0 && sigma[j] > 0 ? covariance[i][j] / sigma[i] / sigma[j] : 0;
                correlation.setEntry(i, j, entry);
                correlation.setEntry(j, i, entry);
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(correlation);
        double[] values = eigen.getEigenvalues();
        double[][] root = eigen.getV().getData();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                root[i][j] *= sigma[i] * Math.sqrt(Math.max(0, values[j]));
            }
        }
        return new CovarianceRoot(root, Arrays.stream(values).min());
    }
}
