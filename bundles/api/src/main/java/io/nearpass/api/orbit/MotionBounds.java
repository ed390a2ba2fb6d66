package io.nearpass.api.orbit;

/**
 * Limits that a trajectory keeps to over a span of time. A detector's completeness rests on them, so each must hold
 * at every instant; a loose one only costs time.
 *
 * @param minRadius least distance from the Earth's centre, m
 * @param maxRadius greatest distance from the Earth's centre, m
 * @param maxSpeed m/s
 * @param maxAcceleration m/s²
 */
public record MotionBounds(double minRadius, double maxRadius, double maxSpeed, double maxAcceleration) {}
