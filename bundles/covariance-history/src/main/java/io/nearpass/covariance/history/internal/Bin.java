package io.nearpass.covariance.history.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * The errors at one prediction time and one anomaly (Chen et al. 2017, 3.3).
 *
 * @param sigma normal, in-track and cross-track, about zero so that a bias counts as an error, m
 */
record Bin(double time, double anomaly, Vector3D sigma) {
    /** Errors beyond this Mahalanobis distance are outliers. A Gaussian has one in 65,000 there. */
    private static final double OUTLIER_DISTANCE = 5;

    /** Element sets are printed to about a metre. */
    private static final double LEAST_SIGMA = 1;

    private static final double MEDIAN_TO_SIGMA = 1.4826;
    private static final int ROUNDS = 4;

    /** Returns the bin of some errors. The first sigmas come from medians, so that outliers cannot hide each other. */
    static Bin of(List<Residuals.Point> points, double anomaly) {
        Vector3D sigma = perAxis(points, sizes -> MEDIAN_TO_SIGMA * new Median().evaluate(sizes));
        for (int round = 0; round < ROUNDS; round++) {
            Vector3D scale = sigma;
            List<Residuals.Point> kept = points.stream()
                    .filter(point -> distance(point.error(), scale) <= OUTLIER_DISTANCE)
                    .toList();
            sigma = perAxis(kept.isEmpty() ? points : kept, sizes -> Math.sqrt(StatUtils.sumSq(sizes) / sizes.length));
        }
        return new Bin(
                points.stream().mapToDouble(Residuals.Point::time).average().orElseThrow(), anomaly, sigma);
    }

    private static double distance(Vector3D error, Vector3D sigma) {
        return new Vector3D(error.getX() / sigma.getX(), error.getY() / sigma.getY(), error.getZ() / sigma.getZ())
                .getNorm();
    }

    private static Vector3D perAxis(List<Residuals.Point> points, ToDoubleFunction<double[]> size) {
        double[][] sizes = new double[3][points.size()];
        for (int i = 0; i < points.size(); i++) {
            Vector3D error = points.get(i).error();
            sizes[0][i] = Math.abs(error.getX());
            sizes[1][i] = Math.abs(error.getY());
            sizes[2][i] = Math.abs(error.getZ());
        }
        return new Vector3D(Stream.of(sizes)
                .mapToDouble(axis -> Math.max(LEAST_SIGMA, size.applyAsDouble(axis)))
                .toArray());
    }
}
