package io.nearpass.formats.internal.ndm;

import org.orekit.utils.PVCoordinates;

/** Tells a state near the Earth from one in the wrong unit. */
public final class EarthOrbit {
    /** What is wrong with a state that fails. */
    public static final String FAULT = "this state is in no Earth orbit: check that it is in km and km/s";

    /** Somewhat less than the polar radius, m. */
    private static final double LEAST_RADIUS = 6.3e6;

    private static final double GREATEST_RADIUS = 2e9;
    private static final double GREATEST_SPEED = 2e5;

    private EarthOrbit() {}

    /** Returns whether an object can have this state. */
    public static boolean holds(PVCoordinates state) {
        return state.getPosition().getNorm() >= LEAST_RADIUS && holdsLater(state);
    }

    /** Returns the same for a later state of a table, which may have run into the ground. */
    public static boolean holdsLater(PVCoordinates state) {
        return state.getPosition().getNorm() <= GREATEST_RADIUS
                && state.getVelocity().getNorm() <= GREATEST_SPEED;
    }
}
