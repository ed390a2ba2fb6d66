package io.nearpass.api.orbit;

/** The least and the greatest distance from the Earth's centre, in m. Immutable. */
public record RadiusRange(double minRadius, double maxRadius) {}
