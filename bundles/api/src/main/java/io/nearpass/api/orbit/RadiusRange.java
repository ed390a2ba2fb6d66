package io.nearpass.api.orbit;

/** The least and the greatest distance from the Earth's centre, in m. */
public record RadiusRange(double least, double greatest) {}
