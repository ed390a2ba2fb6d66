package io.nearpass.api.risk;

/** The Pc on which sensitivities, maxima and alarm probabilities rest. Immutable. */
public enum PlaneIntegral {
    /** The integral over the disc. */
    EXACT,
    /** The first term of Chan's series, as in the closed forms of Chen et al. (2017, chapter 6). For a small radius. */
    FIRST_TERM
}
