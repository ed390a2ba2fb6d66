package io.nearpass.propagation.orekit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import io.nearpass.testing.SharedData;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.TimeStampedPVCoordinates;

class NumericalAdapterTest {
    private static final DataContext DATA = BuiltInData.newContext();
    private static final double DAY = 86_400;

    private static ObjectState circular(DataContext data, double height, double drag) {
        double radius = 6378137 + height;
        double speed = Math.sqrt(KeplerMotion.MU / radius);
        OrbitDetermination.Parameters parameters =
                OrbitDetermination.Parameters.of(OptionalDouble.empty(), OptionalDouble.of(drag), OptionalDouble.of(0));
        return ObjectState.of(
                        SpaceObject.of("1"),
                        new AbsoluteDate(2024, 3, 1, data.getTimeScales().getUTC()),
                        data.getFrames().getTEME(),
                        new Vector3D(radius, 0, 0),
                        new Vector3D(0, speed / 2, speed * Math.sqrt(0.75)))
                .withAttachments(Attachments.NONE.with(OrbitDetermination.of(parameters)));
    }

    private static Trajectory fly(ObjectState state, double seconds) {
        return new NumericalAdapter(DATA, "36")
                .propagate(state, TimeSpan.of(state.epoch(), seconds))
                .orElseThrow();
    }

    @Test
    void theMoonIsWhereMeeusHasIt() {
        Vector3D moon = new Moon(DATA)
                .getPosition(
                        new AbsoluteDate(1992, 4, 12, DATA.getTimeScales().getTT()),
                        DATA.getFrames().getEcliptic(IERSConventions.IERS_1996));
        assertThat(Math.toDegrees(moon.getAlpha())).isCloseTo(133.162655, within(0.1));
        assertThat(Math.toDegrees(moon.getDelta())).isCloseTo(-3.229126, within(0.1));
        assertThat(moon.getNorm()).isCloseTo(368_409.7e3, withinPercentage(0.1));
    }

    @Test
    void builtInDataTurnTheNodeAsJ2DoesAndSaySo() {
        ObjectState start = circular(DATA, 700e3, 0.02);
        Trajectory trajectory = fly(start, DAY);
        Vector3D pole = trajectory.stateAt(start.epoch().shiftedBy(DAY)).getMomentum();
        double a = start.position().getNorm();
        double drift =
                -1.5 * 1.08263e-3 * Math.sqrt(KeplerMotion.MU / (a * a * a)) * Math.pow(6378137 / a, 2) * 0.5 * DAY;
        assertThat(Math.atan2(pole.getX(), -pole.getY())).isCloseTo(drift, withinPercentage(1.5));
        assertThat(trajectory.findings())
                .extracting(Finding::key)
                .containsExactly("propagation.zonal", "propagation.simple-atmosphere");
    }

    /** NASA's own prediction is the reference. Its first state is propagated for six hours. */
    @Test
    void fullDataFollowTheSpaceStationFarBetterThanBuiltInData() {
        DataContext full = BuiltInData.newContext(SharedData.path("orekit-data"));
        List<Double> errors =
                Stream.of(full, DATA).map(NumericalAdapterTest::stationError).toList();
        assertThat(errors.get(0)).isLessThan(300).isLessThan(errors.get(1) / 3);
    }

    private static double stationError(DataContext data) {
        Collected<OrbitData> found = new Collected<>();
        new CatalogReader(data).read(Source.of(SharedData.path("ephemeris/real/ISS.OEM_J2K_EPH.txt")), found);
        Ephemeris nasa = (Ephemeris) found.items().get(0);
        List<TimeStampedPVCoordinates> states = nasa.segments().get(0).states();
        TimeStampedPVCoordinates first = states.get(0);
        TimeStampedPVCoordinates last = states.get(90);
        ObjectState start = ObjectState.of(
                        nasa.object(), first.getDate(), nasa.frame(), first.getPosition(), first.getVelocity())
                .withAttachments(circular(data, 0, 0.0066).attachments());
        Trajectory trajectory = new NumericalAdapter(data, "36")
                .propagate(start, new TimeSpan(first.getDate(), last.getDate()))
                .orElseThrow();
        return nasa.frame()
                .getStaticTransformTo(trajectory.frame(), last.getDate())
                .transformPosition(last.getPosition())
                .distance(trajectory.stateAt(last.getDate()).getPosition());
    }

    @Test
    void aBurnMakesTheObjectDrift() {
        ObjectState start = circular(DATA, 700e3, 0);
        AbsoluteDate end = start.epoch().shiftedBy(DAY / 2);
        Burn burn = Burn.impulse(start.epoch().shiftedBy(1000), new Vector3D(0, 0.1, 0));
        Trajectory burnt = fly(start.withAttachments(Attachments.NONE.with(new BurnPlan(List.of(burn)))), DAY / 2);

        assertThat(burnt.stateAt(end)
                        .getPosition()
                        .distance(fly(start, DAY / 2).stateAt(end).getPosition()))
                .isCloseTo(3 * 0.1 * (DAY / 2 - 1000), withinPercentage(4));
    }

    @Test
    void reentryEndsTheTrajectory() {
        Trajectory trajectory = fly(circular(DATA, 150e3, 0.05), DAY);
        assertThat(trajectory.segments()).singleElement().matches(span -> span.duration() < DAY / 4);
        assertThat(trajectory.findings()).extracting(Finding::key).contains("object.decayed");
    }
}
