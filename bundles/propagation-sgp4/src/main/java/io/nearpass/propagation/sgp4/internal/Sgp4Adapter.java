package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.Detailed;
import io.nearpass.api.Provider;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.Trajectory;
import java.util.Optional;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.TimeScale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Propagates element sets with SGP4, or SDP4 for periods of 225 minutes and more (Vallado et al. 2006). */
@Component(service = PropagationAdapter.class)
@Provider(id = "sgp4", description = "SGP4 and SDP4 for element sets, ending at decay")
public final class Sgp4Adapter implements PropagationAdapter, Detailed {
    private final Trigonometry trigonometry = Trigonometry.best();
    private final Frame teme;
    private final TimeScale utc;

    /** Creates an adapter that takes its frame and time scale from the context. */
    @Activate
    public Sgp4Adapter(@Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context) {
        teme = context.getFrames().getTEME();
        utc = context.getTimeScales().getUTC();
    }

    @Override
    public String detail() {
        return trigonometry.lanes() > 1 ? "vector path, " + trigonometry.lanes() + " lanes" : "scalar path";
    }

    @Override
    public Optional<Trajectory> propagate(OrbitData orbit, TimeSpan window) {
        if (!(orbit instanceof ElementSet elements)) {
            return Optional.empty();
        }
        Sgp4Model model = new Sgp4Model(elements, teme, utc, trigonometry);
        return Optional.of(new Sgp4Trajectory(elements, teme, model, Lifetime.of(model, window, utc)));
    }
}
