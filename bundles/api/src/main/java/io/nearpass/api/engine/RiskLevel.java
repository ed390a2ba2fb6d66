package io.nearpass.api.engine;

/** How a Pc compares with the configured thresholds. Immutable. */
public enum RiskLevel {
    /** Below the yellow threshold. */
    GREEN,
    /** At or above the yellow threshold, by default 1e-5. */
    YELLOW,
    /** At or above the red threshold, by default 1e-4. */
    RED,
    /** There is no Pc. */
    UNKNOWN
}
