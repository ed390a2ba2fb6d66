package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.Provider;
import io.nearpass.api.Setting;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orekit.data.DataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Integrates a state under the Earth's field, Sun and Moon, drag and radiation pressure. */
@Component(configurationPid = NumericalAdapter.PID)
@Designate(ocd = NumericalAdapter.Config.class)
@Provider(id = "numerical", description = "A state under gravity field, drag, Sun, Moon and radiation pressure")
public final class NumericalAdapter implements PropagationAdapter {
    static final String PID = "io.nearpass.propagation.numerical";

    /** Further from its epoch than this many days, a state is worthless and takes minutes to propagate. */
    private static final int LONGEST_REACH = 60;

    private final DataContext context;
    private final String degree;
    private @Nullable Environment environment;

    /** The configuration. */
    @ObjectClassDefinition(name = "Nearpass numerical propagation")
    public @interface Config {
        @AttributeDefinition(description = "Degree and order of the gravity field, where the Orekit data have one")
        String gravity_degree() default "36";
    }

    @Activate
    public NumericalAdapter(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext context, Config config) {
        this(context, config.gravity_degree());
    }

    /** Creates the adapter outside a framework. */
    public NumericalAdapter(DataContext context, String degree) {
        this.context = context;
        this.degree = degree;
    }

    @Override
    public Optional<Trajectory> propagate(OrbitData orbit, TimeSpan window) {
        if (!(orbit instanceof ObjectState state)) {
            return Optional.empty();
        }
        TimeSpan span = new TimeSpan(
                Collections.min(List.of(state.epoch(), window.start())),
                Collections.max(List.of(state.epoch(), window.end())));
        if (span.duration() > LONGEST_REACH * Constants.JULIAN_DAY) {
            throw new NearpassException(
                    "propagation.too-far",
                    "its state would have to be propagated over more than " + LONGEST_REACH + " days");
        }
        List<Finding> findings = new ArrayList<>();
        Forces forces = new Forces(state, span, context, environment(), findings::add);
        Frame frame = context.getFrames().getEME2000();
        Flight flight = new Flight(
                state.inFrame(frame), from -> forces.propagator(from, frame), near -> forces.around(near, frame));
        return Optional.of(flight.over(state, window, context.getFrames().getTEME(), findings));
    }

    private synchronized Environment environment() {
        if (environment == null) {
            try {
                environment =
                        new Environment(context, (int) Math.max(2, Setting.positive(PID, "gravity.degree", degree)));
            } catch (OrekitException e) {
                throw new NearpassException("data.unusable", "the Orekit data cannot be used: " + e.getMessage(), e);
            }
        }
        return environment;
    }
}
