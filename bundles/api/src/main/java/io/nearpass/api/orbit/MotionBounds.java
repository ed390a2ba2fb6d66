package io.nearpass.api.orbit;

/**
 * Limits that a trajectory's positions keep to over a span of time. A detector's completeness rests on them, so each
 * must hold at every instant; a loose one only costs time. The four-argument constructor is enough for any trajectory,
 * and the further limits let a detector sample it far less often. Immutable.
 *
 * <p>The positions lie within {@code roughness} of a smooth curve. The limits on derivatives are those of that curve,
 * whatever velocity the trajectory reports.
 *
 * @param minRadius least distance from the Earth's centre, m
 * @param maxRadius greatest distance from the Earth's centre, m
 * @param maxSpeed m/s
 * @param maxAcceleration m/s²
 * @param maxRadialAcceleration limit on the second derivative of the distance from the Earth's centre, m/s²; infinite
 *     if unknown
 * @param maxSixthDerivative limit on the norm of the sixth derivative of position, m/s⁶; infinite if unknown
 * @param roughness room for kinks, small jumps and noise, m
 */
public record MotionBounds(
        double minRadius,
        double maxRadius,
        double maxSpeed,
        double maxAcceleration,
        double maxRadialAcceleration,
        double maxSixthDerivative,
        double roughness) {

    /** Refuses limits that are negative, not numbers, or infinite where a detector cannot do without them. */
    public MotionBounds {
        if (!(minRadius >= 0 && maxRadius >= minRadius)) {
            throw new IllegalArgumentException("the limits on the radius must be in order and not negative");
        }
        if (!(maxSpeed >= 0 && maxAcceleration >= 0 && maxRadialAcceleration >= 0 && maxSixthDerivative >= 0)) {
            throw new IllegalArgumentException("a limit on a derivative must be a number and not negative");
        }
        if (!(roughness >= 0 && Double.isFinite(maxSpeed + maxAcceleration + roughness))) {
            throw new IllegalArgumentException("speed, acceleration and roughness need finite limits");
        }
    }

    /** Creates limits for a motion of which no more is known than its range of radius, speed and acceleration. */
    public MotionBounds(double minRadius, double maxRadius, double maxSpeed, double maxAcceleration) {
        this(
                minRadius,
                maxRadius,
                maxSpeed,
                maxAcceleration,
                minRadius > 0 ? maxAcceleration + maxSpeed * maxSpeed / minRadius : Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                0);
    }

    /** Returns limits that hold wherever these or the others do. */
    public MotionBounds union(MotionBounds other) {
        return new MotionBounds(
                Math.min(minRadius, other.minRadius),
                Math.max(maxRadius, other.maxRadius),
                Math.max(maxSpeed, other.maxSpeed),
                Math.max(maxAcceleration, other.maxAcceleration),
                Math.max(maxRadialAcceleration, other.maxRadialAcceleration),
                Math.max(maxSixthDerivative, other.maxSixthDerivative),
                Math.max(roughness, other.roughness));
    }
}
