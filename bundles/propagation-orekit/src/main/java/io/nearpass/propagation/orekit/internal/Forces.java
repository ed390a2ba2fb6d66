package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Dynamics;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.astro.EarthRotation;
import io.nearpass.astro.KeplerMotion;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.events.AltitudeDetector;
import org.orekit.propagation.events.handlers.StopOnEvent;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.utils.AbsolutePVCoordinates;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The forces on one object: the Earth's field, Sun and Moon, drag and radiation pressure, on a sphere. */
final class Forces {
    /** Where an object counts as having re-entered, m. The simple atmosphere ends 20 km lower. */
    private static final double REENTRY_HEIGHT = 120e3;

    /** Above this height, in m, drag is nothing beside the error of radiation pressure. */
    private static final double AIRLESS_HEIGHT = 2500e3;

    private static final double POSITION_TOLERANCE = 1e-5;
    private static final double SHORTEST_STEP = 1e-6;
    private static final double LONGEST_STEP = 600;

    /** Orekit takes a mass and an area, of which only the ratio matters. */
    private static final double UNIT_MASS = 1;

    private final OneAxisEllipsoid earth;
    private final NormalizedSphericalHarmonicsProvider gravity;
    private final List<ForceModel> thirdBodies;
    private final Optional<DragForce> drag;
    private final Optional<SolarRadiationPressure> radiation;

    Forces(ObjectState state, TimeSpan span, DataContext context, Environment environment, Consumer<Finding> findings) {
        earth = new OneAxisEllipsoid(
                Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
                Constants.WGS84_EARTH_FLATTENING,
                EarthRotation.frame(context, span));
        gravity = environment.gravity(findings);
        ExtendedPositionProvider sun = new AnalyticalSolarPositionProvider(context);
        thirdBodies = List.of(
                new ThirdBodyAttraction(sun, "Sun", Constants.JPL_SSD_SUN_GM),
                new ThirdBodyAttraction(new Moon(context), "Moon", Constants.JPL_SSD_MOON_GM));
        Optional<OrbitDetermination.Parameters> known =
                state.attachments().get(OrbitDetermination.class).map(OrbitDetermination::parameters);
        OptionalDouble dragRatio = known.map(p -> p.dragAreaOverMass()).orElse(OptionalDouble.empty());
        OptionalDouble radiationRatio =
                known.map(p -> p.radiationAreaOverMass()).orElse(OptionalDouble.empty());
        boolean inAir = KeplerMotion.perigeeHeight(state) < AIRLESS_HEIGHT;
        if (inAir && dragRatio.isEmpty()) {
            findings.accept(Finding.warning(
                    "propagation.no-drag",
                    "it has no drag area, coefficient or mass, so it is propagated without drag"));
        }
        if (radiationRatio.isEmpty()) {
            findings.accept(new Finding(
                    inAir ? Finding.Severity.NOTE : Finding.Severity.WARNING,
                    "propagation.no-radiation",
                    "it has no radiation area, coefficient or mass, so it is propagated without radiation pressure"));
        }
        drag = inAir && dragRatio.orElse(0) != 0
                ? Optional.of(new DragForce(
                        environment.atmosphere(sun, earth, span, findings),
                        new IsotropicDrag(dragRatio.orElseThrow(), 1)))
                : Optional.empty();
        radiation = radiationRatio.orElse(0) != 0
                ? Optional.of(new SolarRadiationPressure(
                        sun, earth, new IsotropicRadiationSingleCoefficient(radiationRatio.orElseThrow(), 1)))
                : Optional.empty();
    }

    /** Returns a new propagator that stops at re-entry. */
    Propagator propagator(TimeStampedPVCoordinates start, Frame frame) {
        if (earth.transform(start.getPosition(), frame, start.getDate()).getAltitude() < REENTRY_HEIGHT) {
            throw new NearpassException("object.decayed", "its state is below a height of 120 km");
        }
        Orbit orbit = new CartesianOrbit(start, frame, gravity.getMu());
        double[][] tolerances = ToleranceProvider.getDefaultToleranceProvider(POSITION_TOLERANCE)
                .getTolerances(orbit, OrbitType.CARTESIAN);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(SHORTEST_STEP, LONGEST_STEP, tolerances[0], tolerances[1]),
                new FrameAlignedProvider(Rotation.IDENTITY, frame));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addForceModel(new HolmesFeatherstoneAttractionModel(earth.getBodyFrame(), gravity));
        thirdBodies.forEach(propagator::addForceModel);
        drag.ifPresent(propagator::addForceModel);
        radiation.ifPresent(propagator::addForceModel);
        propagator.addEventDetector(
                new AltitudeDetector(REENTRY_HEIGHT, earth).withMaxCheck(60).withHandler(new StopOnEvent()));
        propagator.getMultiplexer().add(step -> Monitor.NONE.checkCancelled());
        propagator.setInitialState(new SpacecraftState(orbit).withMass(UNIT_MASS));
        return propagator;
    }

    /** Returns how these forces vary near a state. */
    Dynamics.Neighbourhood around(TimeStampedPVCoordinates state, Frame frame) {
        SpacecraftState here = spacecraft(state, frame, 0);
        Vector3D pull = acceleration(drag, here);
        double rise = 1000;
        double thinner = acceleration(drag, spacecraft(state, frame, rise)).getNorm();
        return new NearbyForces(
                state,
                earth.getBodyFrame()
                        .getStaticTransformTo(frame, state.getDate())
                        .transformVector(Vector3D.PLUS_K),
                -Constants.EGM96_EARTH_C20,
                pull.getNorm(),
                thinner > 0 ? Math.log(pull.getNorm() / thinner) / rise : 0,
                acceleration(radiation, here));
    }

    private static SpacecraftState spacecraft(TimeStampedPVCoordinates state, Frame frame, double rise) {
        Vector3D position = state.getPosition().add(rise, state.getPosition().normalize());
        return new SpacecraftState(new AbsolutePVCoordinates(frame, state.getDate(), position, state.getVelocity()))
                .withMass(UNIT_MASS);
    }

    private static Vector3D acceleration(Optional<? extends ForceModel> force, SpacecraftState state) {
        return force.map(model -> model.acceleration(state, model.getParameters(state.getDate())))
                .orElse(Vector3D.ZERO);
    }
}
