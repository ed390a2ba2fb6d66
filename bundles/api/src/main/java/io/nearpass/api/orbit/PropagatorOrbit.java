package io.nearpass.api.orbit;

import org.orekit.propagation.Propagator;
import org.orekit.time.AbsoluteDate;

/**
 * An orbit that a host's own Orekit propagator gives, with its force models and manoeuvres. Safe across threads only as
 * far as its propagator is.
 *
 * <p>A screening runs the propagator once over its window while it holds the propagator's monitor, so event and step
 * handlers fire. Afterwards it is back at its initial state, and a numerical one has no ephemeris generators. Do
 * not use the propagator meanwhile, except under that monitor.
 */
public record PropagatorOrbit(SpaceObject object, AbsoluteDate epoch, Propagator propagator) implements OrbitData {
    /** Returns the orbit from a propagator's initial state on. */
    public static PropagatorOrbit of(SpaceObject object, Propagator propagator) {
        return new PropagatorOrbit(object, propagator.getInitialState().getDate(), propagator);
    }
}
