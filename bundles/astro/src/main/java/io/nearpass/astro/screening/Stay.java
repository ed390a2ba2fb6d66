package io.nearpass.astro.screening;

import org.orekit.time.AbsoluteDate;

/**
 * A time that one object spends within reach of another, or the part of it in one slice. Times are seconds from the
 * window's start.
 *
 * @param tca when the distance is least
 * @param date the same instant, exactly as the trajectories were asked for it
 * @param distance that least distance, m
 * @param visit the part of it that counts, in the volume itself
 */
record Stay(
        int primary,
        int secondary,
        double entry,
        double exit,
        double tca,
        AbsoluteDate date,
        double distance,
        Visit visit) {
    /** From the first entry into the volume to the last exit. */
    record Visit(double entry, double exit) {
        static final Visit NONE = new Visit(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

        Visit and(Visit other) {
            return new Visit(Math.min(entry, other.entry), Math.max(exit, other.exit));
        }

        boolean happened() {
            return entry <= exit;
        }
    }

    /** Returns a key that is the same for all stays of one pair. */
    long pair() {
        return (long) primary << Integer.SIZE | secondary;
    }

    Stay with(Visit found) {
        return new Stay(primary, secondary, entry, exit, tca, date, distance, found);
    }

    /** Returns this stay continued by a later part. Of equal distances, the earlier counts. */
    Stay followedBy(Stay later) {
        Stay closer = later.distance < distance ? later : this;
        return new Stay(
                primary,
                secondary,
                entry,
                Math.max(exit, later.exit),
                closer.tca,
                closer.date,
                closer.distance,
                visit.and(later.visit));
    }
}
