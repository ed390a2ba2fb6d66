package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.formats.OrbitWriter;
import io.nearpass.formats.UtcTime;
import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Shell;
import io.nearpass.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.data.DataContext;

/** Covariance and correlation, through the built launcher. */
class CovarianceCommandsTest {
    private static final Path EXAMPLES = SharedData.projectRoot().resolve("examples");

    @TempDir
    private Path folder;

    /** Runs a line in which {} stands for each path in turn. */
    private List<Map<String, String>> rows(String line, Object... paths) throws Exception {
        return new Shell(folder).rows(line, paths);
    }

    @Test
    @Tag("slow")
    void densityIsTheDefaultAndAutoAgreesWithRareEventUnderIt() throws Exception {
        Path cases = SharedData.path("pc/cara");
        List<Map<String, String>> auto = rows("assess {}", cases);
        List<Map<String, String>> sampled = rows("assess {} --estimator rare-event", cases);
        List<Map<String, String>> independent = rows("assess {} --correlation none", cases);
        assertThat(auto).hasSize(35);
        for (int i = 0; i < auto.size(); i++) {
            Map<String, String> row = auto.get(i);
            double expected = Csv.number(sampled.get(i), "pc");
            assertThat(row).containsEntry("correlation", "density");
            assertThat(row.get("independent_pc")).isEqualTo(independent.get(i).get("pc"));
            assertThat(Csv.number(row, "pc"))
                    .as(row.get("source"))
                    .isCloseTo(expected, within(0.02 * expected + 3 * Csv.number(sampled.get(i), "pc_standard_error")));
        }
    }

    @Test
    void anImpossibleCrossCovarianceIsRefused() throws Exception {
        Files.writeString(folder.resolve("cross.txt"), "0 0 0\n0 1e9 0\n0 0 0\n");
        Shell.Result result = new Shell(folder)
                .nearpass(
                        "assess",
                        EXAMPLES.resolve("messages/crossing.cdm").toString(),
                        "--cross-covariance",
                        "cross.txt");
        assertThat(result.code()).isOne();
        assertThat(result.err()).contains("more than the two covariances allow");
    }

    @Test
    @Tag("slow")
    void twoStatesGoThroughToAPcThatSamplingFromEpochConfirms() throws Exception {
        String line = "screen --catalog {} --start 2026-03-01 --hours 24 --density-sigma 0.2";
        Map<String, String> row = rows(line, EXAMPLES.resolve("states")).get(0);
        assertThat(row).containsEntry("covariance", "linear").containsEntry("correlation", "density");
        Map<String, String> sampled = rows(line + " --estimator epoch-monte-carlo", EXAMPLES.resolve("states"))
                .get(0);
        assertThat(Csv.number(row, "pc")).isCloseTo(Csv.number(sampled, "pc"), withinPercentage(4));
    }

    /** Predictions whose errors are twice their sigmas, under two-body motion. */
    @Test
    void realismFindsTheFactorByWhichPastPredictionsErred(@TempDir Path folder) throws Exception {
        DataContext data = BuiltInData.newContext();
        ObjectState real = ObjectState.of(
                SpaceObject.of("7"),
                new UtcTime(data).parse("2026-03-01").orElseThrow(),
                data.getFrames().getEME2000(),
                new Vector3D(7e6, 0, 0),
                new Vector3D(0, 5000, 5600));
        double[][] claimed = MatrixUtils.createRealDiagonalMatrix(new double[] {100, 100, 100, 1e-4, 1e-4, 1e-4})
                .getData();
        OrbitWriter writer = new OrbitWriter(data);
        Random random = new Random(1);
        Path past = Files.createDirectory(folder.resolve("past"));
        for (int i = 0; i <= 300; i++) {
            Supplier<Vector3D> draw =
                    () -> new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            ObjectState wrong = ObjectState.of(
                    SpaceObject.of(i < 300 ? "7" : "8"),
                    real.epoch(),
                    real.frame(),
                    real.position().add(20, draw.get()),
                    real.velocity().add(0.02, draw.get()));
            Files.writeString(
                    past.resolve(i + ".opm"), writer.opm(wrong.withCovariance(Covariance.inRtn(claimed)), List.of()));
        }
        Path truth =
                Files.writeString(folder.resolve("truth.opm"), writer.opm(KeplerMotion.shifted(real, 864), List.of()));

        Shell.Result result = new Shell(folder)
                .run("covariance realism {} --truth {} --days 0.01 --propagator keplerian --format csv", past, truth);

        assertThat(result.err()).contains("object 8: prediction 1 is left out: the truth does not cover its end");
        assertThat(Double.valueOf(Csv.rows(result.out()).get(0).get("scale"))).isCloseTo(2, within(0.2));
    }

    @Test
    void aModelFileGivesWhatTheHistoryGives() throws Exception {
        Path history = EXAMPLES.resolve("history.tle");
        assertThat(rows("covariance fit {} --output models.json", history)).hasSize(2);
        String screen = "screen --catalog {} --start 2026-03-01 --hours 12 --only 90009,90116 ";
        Path catalog = EXAMPLES.resolve("catalog.tle");
        List<Map<String, String>> stored = rows(screen + "--covariance-model models.json", catalog);
        assertThat(stored).isNotEmpty().allSatisfy(row -> {
            assertThat(row).containsEntry("covariance", "history");
            assertThat(row.get("warnings")).doesNotContain("regime");
        });
        List<Map<String, String>> fitted = rows(screen + "--history {}", catalog, history);
        assertThat(fitted)
                .extracting(row -> row.get("pc"))
                .isEqualTo(stored.stream().map(row -> row.get("pc")).toList());
        assertThat(fitted.get(0).get("warnings")).contains("leaves out 1 manoeuvre");
    }

    @Test
    void theCollisionOf2009GetsAPcFromItsHistory() throws Exception {
        List<Map<String, String>> rows = rows(
                "screen --catalog {} --history {} --start 2009-02-10T16:00 --hours 1 --hbr 10",
                SharedData.path("collisions/iridium33_cosmos2251_last.tle"),
                SharedData.path("collisions/iridium33_cosmos2251_history.csv"));
        assertThat(rows).singleElement().satisfies(row -> {
            assertThat(row.get("warnings")).doesNotContain("regime");
            assertThat(Csv.number(row, "pc")).isBetween(1.8e-5, 1.8e-3);
        });
    }

    @Test
    @Tag("slow")
    void orekitDataReplaceTheBuiltInForces() throws Exception {
        Path state = EXAMPLES.resolve("states/alpha.opm");
        String line = "covariance propagate {} --hours 1 --steps 1";
        assertThat(rows(line, state).get(1).get("warnings")).contains("zonal terms", "Harris-Priester");
        assertThat(rows(line + " --orekit-data {}", state, SharedData.path("orekit-data"))
                        .get(1)
                        .get("warnings"))
                .doesNotContain("zonal terms", "Harris-Priester");
    }
}
