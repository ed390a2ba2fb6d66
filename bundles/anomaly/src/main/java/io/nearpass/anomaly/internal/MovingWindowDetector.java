package io.nearpass.anomaly.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.astro.ElementSets;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/** How far each set lies from a cubic through it and the eleven before it (Chen et al. 2017, 7.2). */
@Component(service = AnomalyDetector.class, property = "service.ranking:Integer=-10")
@Provider(id = "moving-window", description = "Residuals of a moving cubic fit (Chen 7.2)")
public final class MovingWindowDetector extends DispersionDetector {
    private static final int WINDOW = 12;
    private static final int TERMS = 4;

    @Override
    double[][] dispersions(History history) {
        double[][] elements = {history.series(ElementSets::semiMajorAxis), history.series(ElementSet::inclination)};
        double[][] dispersions = new double[2][history.sets().size() - WINDOW + 1];
        double[][] design = new double[WINDOW][TERMS];
        for (int first = 0; first < dispersions[0].length; first++) {
            int last = first + WINDOW - 1;
            double[][] values = new double[WINDOW][];
            for (int k = first; k <= last; k++) {
                double u = (history.day(k) - history.day(last)) / (history.day(last) - history.day(first));
                design[k - first] = new double[] {1, u, u * u, u * u * u};
                values[k - first] =
                        new double[] {elements[0][k] - elements[0][last], elements[1][k] - elements[1][last]};
            }
            RealMatrix fit = new QRDecomposition(MatrixUtils.createRealMatrix(design))
                    .getSolver()
                    .solve(MatrixUtils.createRealMatrix(values));
            dispersions[0][first] = -fit.getEntry(0, 0);
            dispersions[1][first] = -fit.getEntry(0, 1);
        }
        return dispersions;
    }
}
