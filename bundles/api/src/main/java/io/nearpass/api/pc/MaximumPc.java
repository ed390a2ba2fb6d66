package io.nearpass.api.pc;

/**
 * The greatest plane Pc that a conjunction could have, were its covariance otherwise (Chen et al. 2017, 6.2).
 * Immutable.
 */
public record MaximumPc(double value, Kind kind) {
    /** What was varied. */
    public enum Kind {
        /** The size of the combined covariance, with its shape and orientation kept (Chen's situation 2). */
        COVARIANCE_SCALE,
        /** The covariance of the one object that has none, with the other's kept (Frisbee's bound). */
        MISSING_COVARIANCE,
        /** The whole of the combined covariance (Chen's situation 8). */
        ANY_COVARIANCE
    }
}
