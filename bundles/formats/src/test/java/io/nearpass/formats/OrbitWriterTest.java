package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.HermiteArc;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.TabulatedTrajectory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orekit.utils.TimeStampedPVCoordinates;

class OrbitWriterTest {
    private static final OrbitWriter WRITER = new OrbitWriter(Samples.CONTEXT);

    private static OrbitData read(String text) {
        return Samples.onlyItem(Samples.sets(Samples.source(text)));
    }

    @Test
    void anOpmIsReadBack() {
        ObjectState given = (ObjectState) read(StatesTest.OPM.replace("ALPHA", "ALPHA\nCOMMENT NORAD ID: 90001"));
        String text = WRITER.opm(given, List.of("two\nlines, X = 1"));
        ObjectState back = (ObjectState) read(text);
        assertThat(back.object()).isEqualTo(new SpaceObject("90001", "ALPHA", "2020-001A"));
        assertThat(back.velocity()).isEqualTo(given.velocity());
        assertThat(back.covariance().orElseThrow().get(5, 2)).isCloseTo(18, within(1e-9));
        assertThat(back.attachments().get(BurnPlan.class))
                .isEqualTo(given.attachments().get(BurnPlan.class));
        assertThat(back.attachments()
                        .get(OrbitDetermination.class)
                        .orElseThrow()
                        .parameters()
                        .dragAreaOverMass())
                .hasValueCloseTo(0.022, within(1e-12));
    }

    @Test
    void anOemIsReadBack() {
        ObjectState start = (ObjectState) read(StatesTest.OPM);
        List<TimeStampedPVCoordinates> states = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> KeplerMotion.shifted(start, 10.0 * i))
                .map(state -> new TimeStampedPVCoordinates(state.epoch(), state.position(), state.velocity()))
                .toList();
        Trajectory trajectory =
                new TabulatedTrajectory(start, start.frame(), List.of(new HermiteArc(states, 4)), List.of());
        assertThat(((Ephemeris) read(WRITER.oem(trajectory, List.of())))
                        .segments()
                        .get(0)
                        .states())
                .hasSize(11)
                .allSatisfy(state -> assertThat(state.getPosition()
                                .distance(KeplerMotion.shifted(start, state.durationFrom(start.epoch()))
                                        .position()))
                        .isLessThan(1e-3));
    }
}
