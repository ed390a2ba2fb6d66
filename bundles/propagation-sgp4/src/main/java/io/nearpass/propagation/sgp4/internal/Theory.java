package io.nearpass.propagation.sgp4.internal;

import org.orekit.utils.PVCoordinates;

/** SGP4 or SDP4 for one element set. Times are minutes from its epoch. Safe across threads. */
sealed interface Theory permits NearEarthTheory, DeepSpaceTheory {
    MeanElements meanElements(double minutes);

    /** Returns the mean longitude alone. */
    default double longitude(double minutes) {
        return meanElements(minutes).longitude();
    }

    /** Returns the semi-major axis alone, as in {@link MeanElements}. */
    default double semiMajorAxis(double minutes) {
        return meanElements(minutes).semiMajorAxis();
    }

    PVCoordinates state(double minutes);

    /** Writes x, y, z for evenly spaced times into an array. */
    void positions(double first, double step, int count, double[] into, int offset);
}
