package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Result;
import io.nearpass.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Pc that a user gets for the reference cases, through the built launcher. */
class ReferencePcTest {
    @TempDir
    private Path folder;

    private Result nearpass(String... arguments) throws Exception {
        return new Shell(folder).nearpass(arguments);
    }

    private Map<String, Map<String, String>> assessByFile(String input, String... options) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("assess", SharedData.path(input).toString(), "--correlation", "none", "--format", "csv"));
        arguments.addAll(List.of(options));
        return Csv.rows(nearpass(arguments.toArray(String[]::new)).out()).stream()
                .collect(Collectors.toMap(
                        row -> Path.of(row.get("source")).getFileName().toString(), row -> row));
    }

    private static double standardError(Map<String, String> row) {
        return row.get("pc_standard_error").isEmpty() ? 0 : Csv.number(row, "pc_standard_error");
    }

    @Test
    void autoMatchesCarasMonteCarloAndShowsThePlaneValue() throws Exception {
        Map<String, Map<String, String>> rows = assessByFile("pc/cara");
        for (Map<String, String> reference : SharedData.table("pc/cara/expected.csv")) {
            Map<String, String> row = rows.get(reference.get("file"));
            double expected = Csv.number(reference, "monte_carlo");
            double error = Math.hypot(expected / Math.sqrt(Csv.number(reference, "hits")), standardError(row));
            assertThat(Csv.number(row, "pc")).as("%s", row).isCloseTo(expected, within(3 * error + 0.005 * expected));
            assertThat(Csv.number(row, "plane_pc")).isCloseTo(Csv.number(reference, "pc_2d"), withinPercentage(1e-4));
            assertThat(row).containsEntry("policy", "auto");
        }
    }

    @Tag("slow")
    @Test
    void autoMatchesAlfano() throws Exception {
        for (Map<String, String> reference :
                SharedData.table("pc/alfano/expected.csv").subList(0, 10)) {
            String file = reference.get("file");
            Map<String, String> row = assessByFile(
                            "pc/alfano/" + file, "--half-window-s", reference.get("half_window_s"))
                    .get(file);
            double expected = Csv.number(reference, "monte_carlo_1e8");
            assertThat(Csv.number(row, "pc"))
                    .as(file)
                    .isCloseTo(expected, within(3 * standardError(row) + 0.03 * expected));
        }
    }

    @Test
    void everyOddCaseGetsAPcOrAReasonAndAMaximum() throws Exception {
        Map<String, Map<String, String>> rows = assessByFile("pc/edge");
        try (Stream<Path> files = Files.list(SharedData.path("pc/edge"))) {
            assertThat(rows).hasSize((int) files.count());
        }
        for (Map<String, String> row : rows.values()) {
            assertThat(row.get("pc").isEmpty()).isNotEqualTo(row.get("error").isEmpty());
            assertThat(Csv.number(row, "max_pc")).isPositive();
        }
        assertThat(Csv.number(rows.get("OmitronTestCase_Test08_3DNc.cdm"), "pc"))
                .isCloseTo(1.927e-5, withinPercentage(0.5));
        assertThat(rows.get("OmitronTestCase_Test07_NonPDCovariance.cdm")).containsEntry("level", "unknown");
    }

    @Test
    void barePlanesAreExact() throws Exception {
        String cases = SharedData.path("pc/plane-cases.csv").toString();
        List<Map<String, String>> rows = Csv.rows(
                nearpass("pc", "--plane-cases", cases, "--format", "csv").out());
        List<Map<String, String>> expected = SharedData.table("pc/plane-cases.csv");
        assertThat(rows).hasSameSizeAs(expected);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(Csv.number(rows.get(i), "pc"))
                    .isCloseTo(Csv.number(expected.get(i), "pc"), withinPercentage(1e-7));
        }
    }
}
