package io.nearpass.propagation.sgp4.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;

class Sgp4AdapterTest {
    private static final TimeSpan MONTH = TimeSpan.of(Sets.EPOCH, 30 * Sets.DAY);

    @Test
    void matchesValladosFirstTestCase() {
        AbsoluteDate epoch = new AbsoluteDate(2000, 1, 1, Sets.UTC).shiftedBy(178.78495062 * Sets.DAY);
        ElementSet vanguard = new ElementSet(
                SpaceObject.of("5"),
                epoch,
                10.82419157 * 2 * Math.PI / Sets.DAY,
                0.1859667,
                Math.toRadians(34.2682),
                Math.toRadians(348.7242),
                Math.toRadians(331.7664),
                Math.toRadians(19.3264),
                0.28098e-4);
        Trajectory trajectory = Sets.propagate(vanguard, TimeSpan.of(epoch, Sets.DAY));

        Vector3D position = trajectory.stateAt(epoch.shiftedBy(360 * 60.0)).getPosition();

        assertThat(position.distance(new Vector3D(-7154031.202, -3783176.825, -3536194.123)))
                .isLessThan(0.01);
        assertThat(trajectory.frame()).isSameAs(Sets.CONTEXT.getFrames().getTEME());
        assertThat(trajectory.findings()).isEmpty();
    }

    @Property(seed = "1", tries = 100)
    void choosesTheSameTheoryAsOrekit(@ForAll long seed) {
        Random random = new Random(seed);
        ElementSet set = Sets.of(5870 + 16 * random.nextDouble(), 1e-5, 3 * random.nextDouble(), 1, 1e-4);
        AbsoluteDate date = Sets.EPOCH.shiftedBy(Sets.DAY);

        assertThat(Sets.propagate(set, MONTH)
                        .stateAt(date)
                        .getPosition()
                        .distance(Sets.orekit(set).getPVCoordinates(date).getPosition()))
                .isLessThan(1e-5);
    }

    @Test
    void resonantOrbitsDependOnNeitherCallOrderNorThreads() {
        for (ElementSet set : List.of(Sets.of(35_786, 2e-4, 0.001, 1, 0), Sets.of(1060, 0.72, 1.1, 2, 1e-4))) {
            Trajectory trajectory = Sets.propagate(set, MONTH);
            List<AbsoluteDate> dates = new Random(1)
                    .doubles(500, 0, MONTH.duration())
                    .mapToObj(Sets.EPOCH::shiftedBy)
                    .toList();

            assertThat(dates.parallelStream()
                            .map(date -> trajectory.stateAt(date).getPosition())
                            .toList())
                    .isEqualTo(dates.stream()
                            .map(date -> Sets.orekit(set).getPVCoordinates(date).getPosition())
                            .toList());
        }
    }

    @Property(seed = "1", tries = 20)
    void endsAtTheFirstTimeBelowTheSurfaceInEitherDirection(@ForAll long seed, @ForAll boolean forwards) {
        Random random = new Random(seed);
        int sign = forwards ? 1 : -1;
        ElementSet set = Sets.of(
                150 + 50 * random.nextDouble(), 0.01 * random.nextDouble(), 1, random.nextDouble(), sign * 0.02);
        TLEPropagator reference = Sets.orekit(set);
        double below = 0;
        while (reference
                        .getPVCoordinates(Sets.EPOCH.shiftedBy(below))
                        .getPosition()
                        .getNorm()
                >= Sgp4Model.EARTH_RADIUS) {
            below += sign * 2;
        }

        Trajectory trajectory = Sets.propagate(
                set, forwards ? MONTH : TimeSpan.of(Sets.EPOCH.shiftedBy(-MONTH.duration()), MONTH.duration()));

        TimeSpan life = trajectory.segments().get(0);
        assertThat(life.duration()).isBetween(Math.abs(below) - 2.5, Math.abs(below));
        assertThat(trajectory.findings())
                .extracting(Finding::key)
                .containsExactly(forwards ? "sgp4.decayed" : "sgp4.not-yet-in-orbit");
    }

    @Test
    void staysDecayedWhenTheTheoryGivesAnOrbitAgain() {
        ElementSet set = Sets.of(250, 0.001, 1, 1, 0.02);
        AbsoluteDate later = Sets.EPOCH.shiftedBy(20 * Sets.DAY);
        assertThat(Sets.orekit(set).getPVCoordinates(later).getPosition().getNorm())
                .isGreaterThan(Sgp4Model.EARTH_RADIUS);

        Trajectory trajectory = Sets.propagate(set, TimeSpan.of(later, 60));

        assertThat(trajectory.segments()).isEmpty();
        assertThat(trajectory.findings().get(0).message()).contains("decays at 2024-09-1");
    }

    @Test
    void breaksTheTrajectoryWhereDeepSpaceFormulasSwitch() {
        int breaks = 0;
        for (int i = -20; i <= 20; i++) {
            Trajectory trajectory = Sets.propagate(Sets.of(35_786, 2e-4, 0.2 + 5e-5 * i, 2, 0), MONTH);
            List<TimeSpan> segments = trajectory.segments();
            for (int k = 1; k < segments.size(); k++, breaks++) {
                Vector3D before = trajectory.stateAt(segments.get(k - 1).end()).getPosition();
                assertThat(before.distance(
                                trajectory.stateAt(segments.get(k).start()).getPosition()))
                        .isGreaterThan(10);
            }
        }
        assertThat(breaks).isPositive();
    }

    @Test
    void declinesOtherKindsOfData() {
        ObjectState state = ObjectState.of(
                SpaceObject.of("1"),
                Sets.EPOCH,
                Sets.CONTEXT.getFrames().getGCRF(),
                new Vector3D(7e6, 0, 0),
                new Vector3D(0, 7500, 0));

        assertThat(new Sgp4Adapter(Sets.CONTEXT).propagate(state, MONTH)).isEmpty();
    }
}
