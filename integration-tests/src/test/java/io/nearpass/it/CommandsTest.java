package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Result;
import io.nearpass.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, through the built launcher. */
class CommandsTest {
    private static final Path EXAMPLES = SharedData.projectRoot().resolve("examples");
    private static final String CROSSING =
            EXAMPLES.resolve("messages/crossing.cdm").toString();

    @TempDir
    private Path folder;

    private Result nearpass(String... arguments) throws Exception {
        return new Shell(folder).nearpass(arguments);
    }

    @Test
    void demoAssessesOneCollisionAndFindsAnother() throws Exception {
        Result result = nearpass("demo");
        assertThat(result.code()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).containsPattern("24946 +22675 .* 1.82e-04 .* red");
        assertThat(result.out()).containsPattern("7219 +26207 +2005-01-17T02:14:37.13. +970.9 ");
    }

    @Test
    void badInputCostsOnlyItself() throws Exception {
        String whole = Files.readString(Path.of(CROSSING));
        Files.writeString(folder.resolve("cut.cdm"), whole.substring(0, whole.length() / 3));
        Files.writeString(folder.resolve("bare.cdm"), whole.replace("CALCULATED", "DEFAULT"));

        Result result = nearpass("assess", "absent.cdm", "cut.cdm", "bare.cdm", CROSSING, "--format", "csv");

        assertThat(result.code()).isOne();
        assertThat(result.err().lines()).hasSize(3).allMatch(line -> line.matches("nearpass: \\w+\\.cdm:.*"));
        List<Map<String, String>> rows = Csv.rows(result.out());
        assertThat(rows).extracting(r -> r.get("level")).containsExactly("unknown", "unknown", "unknown", "red");
        assertThat(rows.get(2)).containsEntry("pc", "").containsEntry("max_pc_kind", "any-covariance");
        assertThat(nearpass("assess", "bare.cdm", "--fail-above", "1e-4").code())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "assess absent.cdm --estimator best | unknown estimator 'best'; installed:",
                "assess absent.cdm --hbr -1 | '-1' is not a positive number",
                "screen --catalog absent.tle --start noon | --start takes a time",
                "asses | Did you mean"
            })
    void wrongUsagePrintsNoResult(String line, String message) throws Exception {
        Result result = nearpass(line.split(" "));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void pcGivesARowForEachRow() throws Exception {
        Files.writeString(
                folder.resolve("planes.csv"),
                "hbr_m,miss_minor_m,miss_major_m,sigma_minor_m,sigma_major_m\n1,0,0,1,1\n1,0,0,-1,1\n2,0,0,1,1\n");
        Result result = nearpass("pc", "--plane-cases", "planes.csv", "--format", "csv");
        List<Map<String, String>> rows = Csv.rows(result.out());
        assertThat(result.code()).isOne();
        assertThat(Csv.number(rows.get(0), "pc")).isCloseTo(1 - Math.exp(-0.5), within(1e-12));
        assertThat(rows.get(1).get("error")).contains("sigma_minor_m");
        assertThat(Csv.number(rows.get(2), "pc")).isCloseTo(1 - Math.exp(-2), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "iridium33_cosmos2251_last.tle, 2009-02-10T16:55:59.796Z, 698.010",
        "cerise_ariane_1996.tle, 1996-07-24T09:48:02.503Z, 895.298",
        "thor_cz4_2005.tle, 2005-01-17T02:14:37.134Z, 970.935"
    })
    void screenFindsTheRealCollisions(String file, Instant tca, double miss) throws Exception {
        String catalog = SharedData.path("collisions/" + file).toString();
        String day = tca.toString().substring(0, 10);
        Result result =
                nearpass("screen", "--catalog", catalog, "--start", day, "--covariance", "fixed", "--format", "csv");
        Map<String, String> nearest = Collections.min(
                Csv.rows(result.out()), Comparator.comparingDouble(row -> Csv.number(row, "miss_distance_m")));
        assertThat(Duration.between(tca, Instant.parse(nearest.get("tca"))).abs())
                .isLessThan(Duration.ofMillis(2));
        assertThat(Csv.number(nearest, "miss_distance_m")).isCloseTo(miss, within(1.0));
        assertThat(Csv.number(nearest, "pc")).isPositive().isLessThan(Csv.number(nearest, "max_pc"));
        assertThat(result.err()).contains("triage");
    }

    @Test
    void anUnreadablePrimaryDoesNotTurnIntoAllAgainstAll() throws Exception {
        Result result =
                nearpass("screen", "--catalog", EXAMPLES.resolve("catalog.tle").toString(), "--primary", "absent.tle");
        assertThat(result.code()).isOne();
        assertThat(result.out()).isEmpty();
    }
}
