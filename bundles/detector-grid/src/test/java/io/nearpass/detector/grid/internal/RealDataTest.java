package io.nearpass.detector.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealDataTest {
    private static final String CATALOGUE = "catalog/spacetrack-2024-09-17";

    /** Below this speed, in m/s, the reference lists each minimum of a stay, so only the pair is compared. */
    private static final double SLOW = 10.1;

    private record Row(List<Long> pair, double time, double miss, double speed) {
        static Row of(String first, String second, double time, double miss, double speed) {
            return new Row(Stream.of(first, second).map(Long::valueOf).sorted().toList(), time, miss, speed);
        }

        boolean matches(Row other) {
            return speed < SLOW
                    || (Math.abs(time - other.time) <= Math.max(1e-3, 5 / speed) && Math.abs(miss - other.miss) <= 1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "iridium33_cosmos2251_last, 2009-02-10T16:55:59.796, 698.010, 11647.2",
        "cerise_ariane_1996, 1996-07-24T09:48:02.503, 895.298, 14769.1",
        "thor_cz4_2005, 2005-01-17T02:14:37.134, 970.935, 5732.0"
    })
    void findsRealCollisions(String file, String tca, double miss, double speed) {
        TimeSpan day = TimeSpan.of(Screening.date(tca.substring(0, 11) + "00:00:00"), 86_400);

        CloseApproach closest = Collections.min(
                Screening.allOnAll(Screening.read("collisions/" + file + ".tle", day), day, 5000, 2),
                Comparator.comparingDouble(CloseApproach::missDistance));

        assertThat(closest.tca().durationFrom(Screening.date(tca))).isCloseTo(0, within(2e-3));
        assertThat(closest.missDistance()).isCloseTo(miss, within(1.0));
        assertThat(closest.relativeSpeed()).isCloseTo(speed, within(0.1));
    }

    @Test
    void matchesTheReferenceForAnHour() throws IOException {
        compare(3600);
    }

    @Test
    @Tag("slow")
    void matchesTheReferenceForTheDay() throws IOException {
        compare(86_400);
    }

    private static void compare(double seconds) throws IOException {
        TimeSpan window = TimeSpan.of(Screening.START, seconds);
        List<CloseApproach> approaches =
                Screening.allOnAll(Screening.read(CATALOGUE + ".tle", window), window, 5000, 2);
        List<Row> found = approaches.stream()
                .map(a -> Row.of(
                        a.primary().object().id(),
                        a.secondary().object().id(),
                        a.tca().durationFrom(window.start()),
                        a.missDistance(),
                        a.relativeSpeed()))
                .toList();
        List<Row> reference = SharedData.table(CATALOGUE + ".reference.csv").stream()
                .map(row -> Row.of(
                        row.get("id1"),
                        row.get("id2"),
                        Double.parseDouble(row.get("seconds_from_start")),
                        Double.parseDouble(row.get("miss_distance_m")),
                        Double.parseDouble(row.get("relative_speed_mps"))))
                .toList();
        Set<Long> ignored = Files.readAllLines(SharedData.path(CATALOGUE + ".reference.ignored.txt")).stream()
                .map(Long::valueOf)
                .collect(Collectors.toSet());
        Predicate<Row> judged = row -> row.time > 1
                && row.time < seconds - 1
                && row.miss < 4998
                && row.pair.stream().noneMatch(ignored::contains);
        Predicate<Row> fast = judged.and(row -> row.speed > SLOW);

        assertThat(unmatched(reference.stream().filter(judged), found))
                .as("missed")
                .isEmpty();
        assertThat(unmatched(found.stream().filter(fast), reference))
                .as("extra")
                .isEmpty();
        assertThat(found.stream().filter(fast).map(row -> List.of(row.pair, Math.round(row.time))))
                .isNotEmpty()
                .doesNotHaveDuplicates();
        assertThat(found.stream().filter(fast).map(Row::time).toList()).isSorted();
    }

    private static List<Row> unmatched(Stream<Row> rows, List<Row> others) {
        Map<List<Long>, List<Row>> byPair = others.stream().collect(Collectors.groupingBy(Row::pair));
        return rows.filter(
                        row -> byPair.getOrDefault(row.pair, List.of()).stream().noneMatch(row::matches))
                .toList();
    }
}
