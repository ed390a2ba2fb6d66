package io.nearpass.api.orbit;

/**
 * Keplerian elements at one time with a theory's secular and drag terms, but not its periodic ones. Angles are in
 * radians, in the frame of the trajectory. Immutable.
 *
 * @param semiMajorAxis m
 */
public record SecularElements(
        double semiMajorAxis,
        double eccentricity,
        double inclination,
        double ascendingNode,
        double argumentOfPerigee,
        double meanAnomaly) {}
