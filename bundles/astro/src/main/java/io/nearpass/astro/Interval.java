package io.nearpass.astro;

/** A closed range of numbers, which is empty if its ends are in the wrong order. */
record Interval(double from, double to) {
    static Interval around(double centre, double halfWidth) {
        return new Interval(centre - halfWidth, centre + halfWidth);
    }

    boolean isEmpty() {
        return !(from < to);
    }

    Interval times(double sign) {
        return sign > 0 ? this : new Interval(-to, -from);
    }

    double leastMagnitude() {
        return Math.max(0, Math.max(from, -to));
    }

    double greatestMagnitude() {
        return Math.max(to, -from);
    }

    /** Returns the angles in the first quadrant at which a circle's sine and cosine terms lie in two ranges. */
    static Interval arc(double radius, Interval sine, Interval cosine) {
        return new Interval(
                Math.max(angle(sine.from, radius), Math.PI / 2 - angle(cosine.to, radius)),
                Math.min(angle(sine.to, radius), Math.PI / 2 - angle(cosine.from, radius)));
    }

    /** Most ends lie beyond the quadrant, which spares the slow arcsine. */
    private static double angle(double opposite, double radius) {
        if (opposite <= 0) {
            return 0;
        }
        return opposite >= radius ? Math.PI / 2 : Math.asin(opposite / radius);
    }
}
