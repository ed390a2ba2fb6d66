package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Shell;
import io.nearpass.testing.SharedData;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Manoeuvres, through the built launcher. */
class AnomaliesTest {
    private static final Path EXAMPLES = SharedData.projectRoot().resolve("examples");

    @TempDir
    private Path folder;

    @Test
    void theExamplesBurnIsFoundInShuffledAndRepeatedSets() throws Exception {
        List<String> lines = Files.readAllLines(EXAMPLES.resolve("history.tle")).stream()
                .filter(line -> line.matches("[12] .*"))
                .toList();
        List<String> sets = new ArrayList<>(IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i / 2 * 2) + "\n" + lines.get(i / 2 * 2 + 1))
                .toList());
        Collections.shuffle(sets, new Random(1));
        Files.write(folder.resolve("mixed.tle"), sets);
        assertThat(new Shell(folder).rows("anomalies mixed.tle"))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row).containsEntry("object_id", "90009").containsEntry("kind", "in-plane");
                    assertThat(Csv.number(row, "delta_v_mps")).isCloseTo(0.1, withinPercentage(10));
                });
    }

    @Test
    void screenWarnsOfARecentManoeuvreAndTheFitLeavesItOut() throws Exception {
        Path history = EXAMPLES.resolve("history.tle");
        String screen = "screen --catalog {} --history {} --hours 1 --start ";
        Shell shell = new Shell(folder);
        assertThat(shell.run(screen + "2026-02-13", history, history).err()).containsPattern("90009.* manoeuvred");
        assertThat(shell.run(screen + "2026-03-01", history, history).err()).doesNotContain("manoeuvred");
        // The burn would add 26 km a day. Both objects were made with the same noise.
        List<Map<String, String>> fits = shell.rows("covariance fit {}", history);
        assertThat(fits.get(0).get("warnings")).contains("1 manoeuvre");
        assertThat(Csv.number(fits.get(0), "sigma_in_track_1d_m"))
                .isLessThan(2 * Csv.number(fits.get(1), "sigma_in_track_1d_m"));
    }

    @Test
    void uncontrolledObjectsAreAllJudgedAndSeldomSeemToManoeuvre() throws Exception {
        Set<String> ids = Set.copyOf(Files.readAllLines(SharedData.path("history/uncontrolled.txt")));
        List<Map<String, String>> rows = new Shell(folder)
                .rows("anomalies {} --summary", SharedData.path("history")).stream()
                        .filter(row -> ids.contains(row.get("object_id")))
                        .toList();
        assertThat(rows).hasSize(102).allMatch(row -> row.get("error").isEmpty());
        ToDoubleFunction<String> sum = column ->
                rows.stream().mapToDouble(row -> Csv.number(row, column)).sum();
        assertThat(sum.applyAsDouble("manoeuvres")).isLessThanOrEqualTo(sum.applyAsDouble("days") / 365.25);
    }

    @Test
    @Tag("slow")
    void loggedManoeuvresAreFound() throws Exception {
        Path scorer = SharedData.path("../checks/score-manoeuvres");
        Shell shell = new Shell(folder);
        List<Double> scores = new ArrayList<>();
        try (DirectoryStream<Path> histories = Files.newDirectoryStream(SharedData.path("manoeuvres"), "*.tle")) {
            for (Path history : histories) {
                Files.writeString(
                        folder.resolve("found.csv"),
                        shell.run("anomalies {} --format csv", history).out());
                String log = history.toString().replaceAll("tle$", "yaml");
                String line = shell.start(Path.of("python3"), scorer.toString(), history.toString(), log, "found.csv")
                        .finish()
                        .out();
                scores.add(Double.valueOf(line.substring(line.indexOf("F1") + 2)));
            }
        }
        assertThat(scores).hasSize(10);
        assertThat(scores.stream().mapToDouble(score -> score).average().orElseThrow())
                .isGreaterThanOrEqualTo(0.75);
    }
}
