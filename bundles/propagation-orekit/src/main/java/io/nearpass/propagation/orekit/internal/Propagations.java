package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.HermiteArc;
import io.nearpass.astro.TabulatedTrajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.propagation.EphemerisGenerator;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.propagation.integration.AbstractIntegratedPropagator;
import org.orekit.time.AbsoluteDate;

/** Runs Orekit propagators, which are neither safe across threads nor cheap to ask out of order. */
final class Propagations {
    private Propagations() {}

    /** Returns the motion over as much of a window as the propagator covers. The caller must own the propagator. */
    static Trajectory tabulate(
            OrbitData orbit, Propagator propagator, TimeSpan window, Frame frame, List<Finding> findings) {
        Optional<SpacecraftState> initial =
                propagator instanceof BoundedPropagator ? Optional.empty() : Optional.of(propagator.getInitialState());
        try {
            BoundedPropagator ephemeris =
                    propagator instanceof BoundedPropagator bounded ? bounded : run(propagator, window);
            Optional<TimeSpan> covered = window.overlap(new TimeSpan(ephemeris.getMinDate(), ephemeris.getMaxDate()));
            List<Finding> all = new ArrayList<>(findings);
            if (!covered.equals(Optional.of(window))) {
                all.add(Finding.warning("propagation.partial", "its propagator does not cover the whole window"));
            }
            List<HermiteArc> arcs = covered.map(
                            span -> Tabulation.of(date -> ephemeris.getPVCoordinates(date, frame), span))
                    .orElse(List.of());
            return new TabulatedTrajectory(orbit, frame, arcs, all);
        } catch (OrekitException | MathRuntimeException e) {
            throw new NearpassException("propagation.failed", "its propagator failed: " + e.getMessage(), e);
        } finally {
            initial.ifPresent(state -> rewind(propagator, state));
        }
    }

    /** Runs from the initial state where that lies before the window, so that earlier manoeuvres take place. */
    private static BoundedPropagator run(Propagator propagator, TimeSpan window) {
        AbsoluteDate epoch = propagator.getInitialState().getDate();
        EphemerisGenerator generator = propagator.getEphemerisGenerator();
        // An integrator gives no ephemeris for a run of no length.
        propagator.propagate(
                epoch.isBefore(window.start()) ? epoch : window.start(),
                window.end().shiftedBy(1.0));
        return generator.getGeneratedEphemeris();
    }

    /** Undoes a run, so that the next one does not start from its end or fire its impulses twice. */
    private static void rewind(Propagator propagator, SpacecraftState initial) {
        if (propagator instanceof AbstractIntegratedPropagator integrated) {
            integrated.clearEphemerisGenerators();
            integrated.resetInitialState(initial);
        } else if (!propagator.getEventDetectors().isEmpty() && !(propagator instanceof TLEPropagator)) {
            // A reset would fit a TLE propagator's elements anew.
            propagator.resetInitialState(initial);
        }
    }
}
