package io.nearpass.propagation.sgp4.internal;

/**
 * The elements to which SGP4 adds its periodic gravity terms, at one time. Angles are in radians and not reduced.
 *
 * @param semiMajorAxis m; zero or less once drag has shrunk the orbit to nothing
 * @param inclination may be negative in deep space
 * @param longitude mean anomaly plus argument of perigee plus node
 */
record MeanElements(
        double semiMajorAxis, double eccentricity, double inclination, double node, double perigee, double longitude) {}
