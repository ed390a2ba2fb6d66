package io.nearpass.api.history;

import java.util.OptionalDouble;

/**
 * How the Mahalanobis distances of real position errors compare with the chi-squared law for three dimensions, by which
 * 19.9, 73.9 and 97.1 % lie within 1, 2 and 3. Immutable.
 *
 * @param withinOne share of the residuals within a distance of 1
 * @param distance Kolmogorov-Smirnov statistic: the greatest gap between the two cumulative distributions
 * @param pValue the chance of so great a gap, were the covariance right
 * @param scale the factor on all sigmas that would mend the median distance
 * @param processNoise the sigma of a constant in-track acceleration that would do so instead, m/s²; absent if none
 *     would
 */
public record Realism(
        int residuals,
        double withinOne,
        double withinTwo,
        double withinThree,
        double distance,
        double pValue,
        double scale,
        OptionalDouble processNoise) {}
