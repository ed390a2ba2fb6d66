package io.nearpass.propagation.ephemeris.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.PropagationAdapter;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import io.nearpass.testing.SharedData;
import io.nearpass.testkit.PropagationAdapterContract;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

class EphemerisAdapterTest extends PropagationAdapterContract {
    private static final DataContext DATA = BuiltInData.newContext();
    private static final TimeScale UTC = DATA.getTimeScales().getUTC();
    private static final Frame TEME = DATA.getFrames().getTEME();
    private static final AbsoluteDate START = new AbsoluteDate(2025, 6, 1, UTC);
    private static final TimeSpan WINDOW = TimeSpan.of(START, 14_400);
    private static final TLEPropagator LOW = sgp4(15.5, 1e-3);

    @Override
    protected PropagationAdapter adapter() {
        return new EphemerisAdapter(DATA);
    }

    @Override
    protected List<OrbitData> orbits() {
        return List.of(
                read(segment(LOW, 60, 0, 14_400)), read(segment(LOW, 60, 0, 3000) + segment(LOW, 30, 4000, 9000)));
    }

    @ParameterizedTest
    @CsvSource({"15.5, 0.001", "14.2, 0.02", "9, 0.25", "2.006, 0.7", "1.0027, 0.0001"})
    void reproducesSgp4(double revolutions, double eccentricity) {
        TLEPropagator truth = sgp4(revolutions, eccentricity);
        TimeSpan window = TimeSpan.of(START.shiftedBy(59.99), 43_000);
        Trajectory found =
                adapter().propagate(read(segment(truth, 60, 0, 43_200)), window).orElseThrow();
        assertThat(found.segments()).containsExactly(window);
        assertThat(found.findings()).isEmpty();
        double worst = 0;
        for (int time = 0; time < 43_000; time += 7) {
            AbsoluteDate date = window.start().shiftedBy(time);
            worst = Math.max(worst, found.stateAt(date).getPosition().distance(truth.getPosition(date, TEME)));
        }
        assertThat(worst).isLessThan(0.002);
    }

    @Test
    void stopsAtBoundariesRepeatedEpochsAndGaps() {
        TLEPropagator other = sgp4(15.4, 1e-3);
        Trajectory found = trajectory(segment(LOW, 60, 0, 1200)
                + rows(other, 60, 1200, 2400)
                + rows(LOW, 60, 3000, 4800)
                + segment(other, 60, 3600, 6000)
                        .replace("META_STOP", "USEABLE_START_TIME = 2025-06-01T01:10:10\nMETA_STOP"));
        assertThat(found.segments())
                .containsExactly(span(0, 1200), span(1200, 2400), span(3000, 4210), span(4210, 6000));
        assertThat(found.findings()).extracting(Finding::key).containsExactly("ephemeris.coverage");
        for (int time : new int[] {1190, 1210, 4200, 4220}) {
            AbsoluteDate date = START.shiftedBy(time);
            TLEPropagator truth = time == 1190 || time == 4200 ? LOW : other;
            assertThat(found.stateAt(date).getPosition().distance(truth.getPosition(date, TEME)))
                    .isLessThan(0.2);
        }
        assertThatThrownBy(() -> found.stateAt(START.shiftedBy(2700))).isInstanceOf(NearpassException.class);
    }

    @Test
    void warnsOfACoarseStep() {
        assertThat(trajectory(segment(LOW, 1200, 0, 14_400)).findings())
                .extracting(Finding::key)
                .containsExactly("ephemeris.coarse");
    }

    @Test
    void coversNasasEphemerisOfTheStation() {
        Collected<OrbitData> file = new Collected<>();
        new CatalogReader(DATA).read(Source.of(SharedData.path("ephemeris/real/ISS.OEM_J2K_EPH.txt")), file);
        Ephemeris station = (Ephemeris) file.items().get(0);
        assertThat(station.object().designator()).isEqualTo("1998-067A");
        Trajectory found = adapter().propagate(station, station.span()).orElseThrow();
        assertThat(found.findings()).isEmpty();
        assertThat(found.segments().stream().mapToDouble(TimeSpan::duration).sum())
                .isCloseTo(15 * 86_400, within(1e-6));
    }

    private Trajectory trajectory(String segments) {
        return adapter().propagate(read(segments), WINDOW).orElseThrow();
    }

    private static TimeSpan span(double from, double to) {
        return new TimeSpan(START.shiftedBy(from), START.shiftedBy(to));
    }

    private static TLEPropagator sgp4(double revolutions, double eccentricity) {
        double motion = revolutions * Math.PI / 43_200;
        return TLEPropagator.selectExtrapolator(
                new TLE(1, 'U', 2025, 1, "A", 0, 1, START, motion, 0, 0, eccentricity, 1.1, 2, 3, 4, 1, 2e-4, UTC),
                TEME);
    }

    private static String segment(TLEPropagator orbit, int step, int from, int to) {
        return "META_START\nOBJECT_ID = 1\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC\nMETA_STOP\n"
                + rows(orbit, step, from, to);
    }

    private static String rows(TLEPropagator orbit, int step, int from, int to) {
        StringBuilder rows = new StringBuilder();
        for (int time = from; time <= to; time += step) {
            AbsoluteDate date = START.shiftedBy(time);
            PVCoordinates state = orbit.getPVCoordinates(date, DATA.getFrames().getEME2000());
            rows.append(date.toString(UTC));
            Arrays.stream(state.getPosition().toArray())
                    .forEach(x -> rows.append(String.format(Locale.ROOT, " %.6f", x / 1000)));
            Arrays.stream(state.getVelocity().toArray())
                    .forEach(x -> rows.append(String.format(Locale.ROOT, " %.9f", x / 1000)));
            rows.append('\n');
        }
        return rows.toString();
    }

    private static OrbitData read(String segments) {
        Collected<OrbitData> found = new Collected<>();
        byte[] text = ("CCSDS_OEM_VERS = 2.0\n" + segments).getBytes(StandardCharsets.UTF_8);
        new CatalogReader(DATA).read(Source.of("test", text), found);
        assertThat(found.errors()).isEmpty();
        return found.items().get(0);
    }
}
