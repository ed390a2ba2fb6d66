package io.nearpass.detector.grid.internal;

import org.orekit.time.AbsoluteDate;

/**
 * A time that one object spends in another's volume, or the part of it in one slice. Times are seconds from the
 * window's start.
 *
 * @param tca when the distance is least
 * @param date the same instant, exactly as the trajectories were asked for it
 * @param distance that least distance, m
 */
record Stay(int primary, int secondary, double entry, double exit, double tca, AbsoluteDate date, double distance) {
    /** Returns a key that is the same for all stays of one pair. */
    long pair() {
        return (long) primary << Integer.SIZE | secondary;
    }

    /** Returns this stay continued by a later part. Of equal distances, the earlier counts. */
    Stay followedBy(Stay later) {
        Stay closer = later.distance < distance ? later : this;
        return new Stay(
                primary, secondary, entry, Math.max(exit, later.exit), closer.tca, closer.date, closer.distance);
    }
}
