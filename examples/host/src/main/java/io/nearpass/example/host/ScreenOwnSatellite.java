package io.nearpass.example.host;

import io.nearpass.api.Monitor;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.engine.ConjunctionService;
import io.nearpass.api.engine.ScreeningRequest;
import io.nearpass.api.engine.ScreeningSummary;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagatorOrbit;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import io.nearpass.formats.UtcTime;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.DataContext;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** A host's own code. The shell command {@code example:screen FILE} screens its satellite against a catalogue. */
@Component(
        service = Object.class,
        property = {"osgi.command.scope=example", "osgi.command.function=screen"})
public final class ScreenOwnSatellite {
    private final ConjunctionService nearpass;
    private final DataContext data;

    @Activate
    public ScreenOwnSatellite(
            @Reference ConjunctionService nearpass,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) DataContext data) {
        this.nearpass = nearpass;
        this.data = data;
    }

    /** Returns a line for each approach within 25 km on the first day of March 2026. */
    public List<String> screen(String catalogFile) {
        Collected<OrbitData> catalog = new Collected<>();
        new CatalogReader(data).read(Source.of(Path.of(catalogFile)), catalog);
        List<String> lines = new ArrayList<>(
                catalog.errors().stream().map(e -> e.toFinding().message()).toList());

        AbsoluteDate start = new AbsoluteDate(2026, 3, 1, data.getTimeScales().getUTC());
        ScreeningRequest request = ScreeningRequest.builder(TimeSpan.of(start, Constants.JULIAN_DAY))
                .primary(PropagatorOrbit.of(new SpaceObject("OURSAT", "", ""), propagator(start)))
                .catalog(catalog.items())
                .volume(new ScreeningVolume.Sphere(25_000))
                .build();
        UtcTime time = new UtcTime(data);
        ScreeningSummary summary = nearpass.screen(
                request,
                found -> lines.add(String.format(
                        Locale.ROOT,
                        "%s passes %.0f m from %s",
                        time.format(found.approach().tca()),
                        found.approach().missDistance(),
                        found.approach().secondary().object())),
                Monitor.NONE);
        lines.add(summary.approaches() + " approaches among " + summary.screened() + " objects");
        return lines;
    }

    private NumericalPropagator propagator(AbsoluteDate start) {
        Frame frame = data.getFrames().getEME2000();
        Orbit orbit = new KeplerianOrbit(
                7_085e3,
                1e-3,
                Math.toRadians(98.2),
                0,
                1,
                0,
                PositionAngleType.MEAN,
                frame,
                start,
                Constants.EGM96_EARTH_MU);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 120, 1e-6, 1e-12), FrameAlignedProvider.of(frame));
        propagator.addForceModel(new J2OnlyPerturbation(
                Constants.EGM96_EARTH_MU, Constants.EGM96_EARTH_EQUATORIAL_RADIUS, -Constants.EGM96_EARTH_C20, frame));
        propagator.setInitialState(new SpacecraftState(orbit));
        return propagator;
    }
}
