package io.nearpass.astro;

import java.util.Optional;

/** Chooses the orbits about which the relative state is linearised at each time. */
@FunctionalInterface
interface Linearizer {
    /** Returns the linearisation at a time, searching from a given z, or nothing if there is none. */
    Optional<Linearization> at(double time, double[] start);
}
