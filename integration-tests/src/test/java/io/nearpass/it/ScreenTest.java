package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.astro.BuiltInData;
import io.nearpass.it.support.Console;
import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Shell.Result;
import io.nearpass.standalone.Host;
import io.nearpass.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataContext;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/** What {@code screen} offers beyond finding approaches, and its agreement with CelesTrak's SOCRATES. */
class ScreenTest {
    private static final String DAY = "screen --catalog examples/catalog.tle --start 2026-03-01";

    @TempDir
    private static Path folder;

    private static Host host;
    private static Console console;

    @BeforeAll
    static void start() throws Exception {
        host = new Host(System.err::println);
        host.start(Distribution.BUNDLES, folder, List.of());
        console = new Console(host.context());
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    @Test
    void accountsForEveryEntry() throws Exception {
        Path more = Files.writeString(folder.resolve("more.tle"), """
                1 90002U          26059.00000000  .00000000  00000-0  10000-4 0  999
                2 90002  98.0000  10.0000 0001000  10.0000  10.0000 14.50000000    1
                1 70001U          26001.00000000  .00000000  00000-0  10000-4 0  999
                2 70001  98.0000  10.0000 0001000  10.0000  10.0000 14.50000000    1
                1 70002U          26050.00000000  .00000000  00000-0  90000-1 0  999
                2 70002  98.0000  10.0000 0001000  10.0000  10.0000 16.30000000    1
                1 70003U          26060.00000000  .00000000  00000-0  10000-4 0  999
                2 70003  98.0000  10.0000 0001000  10.0000  10.0000 fourteen
                """);
        Result result = console.run(
                DAY + " --hours 1 --catalog " + more + " --max-age-days 30 --exclude 90010-90019 example?deb?11?");
        assertThat(result.code()).isOne();
        assertThat(result.err())
                .contains(
                        "124 entries: 100 screened, 1 decayed or not in orbit, 1 stale, ",
                        "20 filtered, 1 duplicate, 0 failed, 1 unreadable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kvn", "xml"})
    void writtenMessagesAssessToTheSamePc(String notation) throws Exception {
        Path out = folder.resolve(notation);
        List<Map<String, String>> screened =
                console.rows(DAY + " --volume box:2,9,9 --primary 90009 --covariance fixed --hbr 12 --write-cdm " + out
                        + " --cdm-format " + notation);
        Map<String, Double> assessed = console.rows("assess " + out).stream()
                .collect(Collectors.toMap(row -> row.get("tca"), row -> Csv.number(row, "pc")));
        assertThat(screened)
                .isNotEmpty()
                .hasSize(assessed.size())
                .allSatisfy(row -> assertThat(assessed.get(row.get("tca")))
                        .isCloseTo(Csv.number(row, "pc"), withinPercentage(1e-3)));
    }

    @Test
    @Tag("slow")
    void anEphemerisReplacesItsElementSetAndGivesTheSameApproaches() throws Exception {
        Path catalog = SharedData.path("catalog/spacetrack-2024-09-17.tle");
        List<String> lines = Files.readAllLines(catalog).stream()
                .filter(line -> line.startsWith("25544", 2))
                .toList();
        DataContext data = BuiltInData.newContext();
        TimeScale utc = data.getTimeScales().getUTC();
        TLEPropagator iss = TLEPropagator.selectExtrapolator(
                new TLE(lines.get(0), lines.get(1), utc), data.getFrames().getTEME());
        StringBuilder oem = new StringBuilder("""
                CCSDS_OEM_VERS = 2.0
                CREATION_DATE = 2024-09-17T00:00:00
                ORIGINATOR = TEST
                META_START
                OBJECT_NAME = ISS
                OBJECT_ID = 1998-067A
                CENTER_NAME = EARTH
                REF_FRAME = EME2000
                TIME_SYSTEM = UTC
                START_TIME = 2024-09-17T00:00:00
                STOP_TIME = 2024-09-18T00:00:00
                META_STOP
                """);
        for (int minute = 0; minute <= 1440; minute++) {
            AbsoluteDate date = new AbsoluteDate(2024, 9, 17, utc).shiftedBy(60.0 * minute);
            PVCoordinates state = iss.getPVCoordinates(date, data.getFrames().getEME2000());
            oem.append(date.toString(utc));
            Stream.of(state.getPosition(), state.getVelocity())
                    .flatMapToDouble(v -> DoubleStream.of(v.toArray()))
                    .forEach(x -> oem.append(' ').append(x / 1000));
            oem.append('\n');
        }
        String screen = "screen --catalog " + catalog + " --start 2024-09-17 --distance-km 40 --primary ";
        Predicate<Map<String, String>> passing = row -> Csv.number(row, "relative_speed_mps") > 10;

        List<Map<String, String>> expected =
                console.rows(screen + "25544").stream().filter(passing).toList();
        List<Map<String, String>> all = console.rows(screen + Files.writeString(folder.resolve("iss.oem"), oem));

        assertThat(all)
                .allMatch(row -> row.get("primary_id").equals("25544")
                        && !row.get("secondary_id").equals("25544"));
        assertThat(all.stream().filter(passing).toList()).isNotEmpty().zipSatisfy(expected, (actual, wanted) -> {
            assertThat(actual.get("secondary_id")).isEqualTo(wanted.get("secondary_id"));
            assertThat(Csv.number(actual, "miss_distance_m"))
                    .isCloseTo(Csv.number(wanted, "miss_distance_m"), within(1.0));
        });
    }

    @Test
    void reproducesTheEventsOfSocrates() throws Exception {
        Matcher event = Pattern.compile(
                        "\"tca\": \"(.*?)\".*?\"min_range_km\": ([\\d.]+).*?\"gp_file\": \"(.*?)\"", Pattern.DOTALL)
                .matcher(Files.readString(SharedData.path("socrates/socrates_top20_maxProb.json")));
        List<Double> rangeErrors = new ArrayList<>();
        while (event.find()) {
            Instant tca = Instant.parse(event.group(1));
            Path sets = SharedData.path("socrates/top_pairs/" + event.group(3).replace(".txt", ".json"));
            Map<String, String> row = console.rows(
                            "screen --catalog " + sets + " --hours 0.1 --start " + tca.minusSeconds(180))
                    .get(0);
            assertThat(Duration.between(tca, Instant.parse(row.get("tca"))).abs())
                    .isLessThan(Duration.ofMillis(2));
            rangeErrors.add(Math.abs(Csv.number(row, "miss_distance_m") - 1000 * Double.parseDouble(event.group(2))));
        }
        assertThat(rangeErrors)
                .hasSize(20)
                .allMatch(error -> error < 14)
                .filteredOn(error -> error <= 1)
                .hasSizeGreaterThanOrEqualTo(17);
    }

    @Tag("slow")
    @Test
    void findsThePairsOfSocrates() throws Exception {
        Set<Set<String>> found = console
                .rows("screen --catalog " + SharedData.path("socrates/socrates_gp_elements.json")
                        + " --start 2026-03-10T04:00 --days 7")
                .stream()
                .map(row -> Set.of(row.get("primary_id"), row.get("secondary_id")))
                .collect(Collectors.toSet());
        List<Map<String, String>> pairs = SharedData.table("socrates/socrates_pairs.csv");
        assertThat(pairs.stream()
                        .filter(pair -> found.contains(Set.copyOf(pair.values())))
                        .count())
                .isGreaterThanOrEqualTo((long) Math.ceil(0.999 * pairs.size()));
    }
}
