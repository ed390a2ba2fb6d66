package io.nearpass.propagation.sgp4.internal;

import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** What SGP4 and SDP4 each reveal of their inner state. Not safe across threads. */
interface Theory {
    /** Returns the mean elements so many minutes after the epoch. */
    MeanElements meanElements(double minutes);

    /** Returns the state at a date. */
    PVCoordinates getPVCoordinates(AbsoluteDate date);
}
