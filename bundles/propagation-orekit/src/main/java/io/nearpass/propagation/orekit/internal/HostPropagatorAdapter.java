package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Provider;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.PropagatorOrbit;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Screens a host's own propagator, by running it once into a table. */
@Component
@Provider(id = "propagator", description = "A host's own Orekit propagator, tabulated to a centimetre")
public final class HostPropagatorAdapter implements PropagationAdapter {
    private final Frame teme;

    /** Tabulates in the frame of element sets, so that a screening has nothing to convert. */
    @Activate
    public HostPropagatorAdapter(@Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context) {
        teme = context.getFrames().getTEME();
    }

    @Override
    public Optional<Trajectory> propagate(OrbitData orbit, TimeSpan window) {
        if (!(orbit instanceof PropagatorOrbit own)) {
            return Optional.empty();
        }
        synchronized (own.propagator()) {
            return Optional.of(Propagations.tabulate(own, own.propagator(), window, teme, List.of()));
        }
    }
}
