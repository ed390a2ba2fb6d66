package io.nearpass.astro;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre quadrature that halves a panel until its halves agree with it. Safe across threads. */
public final class AdaptiveQuadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);
    private static final int MAX_DEPTH = 14;

    private AdaptiveQuadrature() {}

    /**
     * Integrates a function of one sign. It finds steps, but not peaks that fall between the nodes: the caller puts
     * edges around those.
     *
     * @param edges of the first panels, in ascending order
     * @param tolerance allowed error of each panel, relative to the whole integral
     */
    public static double integrate(UnivariateFunction function, double[] edges, double tolerance) {
        double[] panels = new double[edges.length - 1];
        Arrays.setAll(panels, i -> panel(function, edges[i], edges[i + 1]));
        double allowed = tolerance * Math.abs(Arrays.stream(panels).sum());
        double sum = 0;
        for (int i = 0; i < panels.length; i++) {
            sum += refine(function, edges[i], edges[i + 1], panels[i], allowed, MAX_DEPTH);
        }
        return sum;
    }

    /** Returns edges from {@code from} to {@code to} whose spacing doubles with each step away from a peak. */
    public static double[] edgesAround(double peak, double width, double from, double to) {
        DoubleStream.Builder edges = DoubleStream.builder().add(from).add(peak).add(to);
        for (double offset = width; offset > 0 && offset < to - from; offset *= 2) {
            edges.add(peak - offset).add(peak + offset);
        }
        return edges.build()
                .filter(edge -> edge >= from && edge <= to)
                .sorted()
                .distinct()
                .toArray();
    }

    private static double refine(
            UnivariateFunction function, double from, double to, double whole, double allowed, int depth) {
        double middle = (from + to) / 2;
        double left = panel(function, from, middle);
        double right = panel(function, middle, to);
        if (depth == 0 || !(Math.abs(left + right - whole) > allowed)) {
            return left + right;
        }
        return refine(function, from, middle, left, allowed, depth - 1)
                + refine(function, middle, to, right, allowed, depth - 1);
    }

    private static double panel(UnivariateFunction function, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> function.value(from + half * (1 + x)));
    }
}
