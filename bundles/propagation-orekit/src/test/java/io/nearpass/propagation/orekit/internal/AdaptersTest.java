package io.nearpass.propagation.orekit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.PropagatorOrbit;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.BuiltInData;
import io.nearpass.testkit.Encounters;
import io.nearpass.testkit.PropagationAdapterContract;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.data.DataContext;
import org.orekit.forces.maneuvers.ImpulseManeuver;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.Propagator;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.StateCovariance;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.events.DateDetector;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;

class AdaptersTest {
    private static final DataContext DATA = BuiltInData.newContext();
    private static final SpaceObject OBJECT = SpaceObject.of("1");

    private static ObjectState state(double eccentricity) {
        return Encounters.crossing(3, 1, 100, eccentricity).primary();
    }

    private static Orbit orbit(ObjectState state) {
        return new CartesianOrbit(
                new PVCoordinates(state.position(), state.velocity()),
                state.frame(),
                state.epoch(),
                Constants.EGM96_EARTH_MU);
    }

    private static Propagator numerical(Orbit orbit) {
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 60, 1e-8, 1e-13), FrameAlignedProvider.of(orbit.getFrame()));
        propagator.setInitialState(new SpacecraftState(orbit));
        return propagator;
    }

    @Nested
    class Keplerian extends PropagationAdapterContract {
        @Override
        protected PropagationAdapter adapter() {
            return new KeplerianAdapter(DATA);
        }

        @Override
        protected List<OrbitData> orbits() {
            return List.of(state(0.001), state(0.9));
        }

        @Override
        protected Optional<Vector3D> reference(OrbitData given, AbsoluteDate date, Frame frame) {
            return Optional.of(orbit((ObjectState) given).getPosition(date, frame));
        }
    }

    @Nested
    class OfAHost extends PropagationAdapterContract {
        @Override
        protected PropagationAdapter adapter() {
            return new HostPropagatorAdapter(DATA);
        }

        @Override
        protected List<OrbitData> orbits() {
            return List.of(PropagatorOrbit.of(OBJECT, numerical(orbit(state(0.5)))));
        }

        @Override
        protected Optional<Vector3D> reference(OrbitData given, AbsoluteDate date, Frame frame) {
            return Optional.of(orbit(state(0.5)).getPosition(date, frame));
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 0.02", "true, 30", "false, 0.02", "false, 30"})
    void followsAnImpulseBeforeAndWithinTheWindowEveryTime(boolean integrated, double deltaV) {
        Orbit start = orbit(state(0.01));
        Vector3D burn = new Vector3D(0, deltaV, 0);
        Propagator propagator = integrated ? numerical(start) : new KeplerianPropagator(start);
        Orbit last = start;
        for (double time : new double[] {500, 2345.6}) {
            AbsoluteDate date = start.getDate().shiftedBy(time);
            propagator.addEventDetector(
                    new ImpulseManeuver(new DateDetector(date), FrameAlignedProvider.of(start.getFrame()), burn, 300));
            PVCoordinates before = last.getPVCoordinates(date, start.getFrame());
            last = new CartesianOrbit(
                    new PVCoordinates(before.getPosition(), before.getVelocity().add(burn)),
                    start.getFrame(),
                    date,
                    start.getMu());
        }
        PropagatorOrbit own = PropagatorOrbit.of(OBJECT, propagator);
        TimeSpan window = TimeSpan.of(start.getDate().shiftedBy(1000), 3000);
        for (int run = 0; run < 2; run++) {
            Trajectory trajectory =
                    new HostPropagatorAdapter(DATA).propagate(own, window).orElseThrow();
            for (double after : new double[] {0.01, 0.7, 9, 1600}) {
                AbsoluteDate date = last.getDate().shiftedBy(after);
                assertThat(trajectory.stateAt(date).getPosition().distance(last.getPosition(date, trajectory.frame())))
                        .isLessThan(0.05);
            }
        }
    }

    @Test
    void takesOrekitsCovarianceInAnyFrameAndElements() {
        Orbit orbit = orbit(state(0.1));
        RealMatrix rtn = MatrixUtils.createRealDiagonalMatrix(new double[] {100, 9e4, 400, 1e-2, 4e-4, 9e-4});
        StateCovariance local = new StateCovariance(rtn, orbit.getDate(), LOFType.QSW_INERTIAL);
        StateCovariance elements = local.changeCovarianceFrame(orbit, orbit.getFrame())
                .changeCovarianceType(orbit, OrbitType.EQUINOCTIAL, PositionAngleType.TRUE);
        for (StateCovariance given : List.of(local, elements)) {
            Covariance back = ObjectState.of(OBJECT, new SpacecraftState(orbit), given)
                    .rtnCovariance()
                    .orElseThrow();
            IntStream.range(0, 6)
                    .forEach(i -> assertThat(back.get(i, i)).isCloseTo(rtn.getEntry(i, i), withinPercentage(1e-4)));
        }
    }
}
