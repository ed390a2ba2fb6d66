package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.KeplerMotion;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Moves a state on its two-body orbit. */
@Component(property = "service.ranking:Integer=-10")
@Provider(id = "keplerian", description = "Two-body motion from a state")
public final class KeplerianAdapter implements PropagationAdapter {
    private static final Finding TWO_BODY = Finding.warning(
            "propagation.two-body",
            "it moves on a two-body orbit, which in low orbit is kilometres off within an hour");

    private final Frame teme;

    @Activate
    public KeplerianAdapter(@Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context) {
        teme = context.getFrames().getTEME();
    }

    @Override
    public Optional<Trajectory> propagate(OrbitData orbit, TimeSpan window) {
        if (!(orbit instanceof ObjectState state)) {
            return Optional.empty();
        }
        Flight flight = new Flight(
                state,
                from -> new KeplerianPropagator(
                        new CartesianOrbit(from, state.frame(), KeplerMotion.MU),
                        new FrameAlignedProvider(Rotation.IDENTITY, state.frame())),
                NearbyForces::twoBody);
        return Optional.of(flight.over(state, window, teme, List.of(TWO_BODY)));
    }
}
