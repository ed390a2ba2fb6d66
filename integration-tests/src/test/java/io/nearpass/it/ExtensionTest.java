package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.it.fixture.data.HostData;
import io.nearpass.it.fixture.stages.Stages;
import io.nearpass.it.fixture.unruly.Unruly;
import io.nearpass.it.support.Console;
import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Distribution;
import io.nearpass.it.support.Eventually;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Shell;
import io.nearpass.it.support.Shell.Result;
import io.nearpass.it.support.TestBundle;
import io.nearpass.standalone.Host;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Bundles of other authors in the standalone host, well behaved or not. */
class ExtensionTest {
    @TempDir
    private Path home;

    @Test
    @SuppressWarnings("unchecked")
    void everyStageCanBeDeployedAndRemovedWhileTheHostRuns() throws Exception {
        try (Host host = new Host(System.err::println)) {
            host.start(Distribution.BUNDLES, home, List.of());
            Console console = new Console(host.context());
            Result before = console.run(Examples.SCREEN);

            Path jar = TestBundle.of("test.stages", Stages.class).writeTo(home.resolve("deploy/stages.jar"));
            Eventually.holds(() -> assertThat(console.rows("providers"))
                    .filteredOn(row -> row.get("id").equals("hot"))
                    .hasSize(3));
            Eventually.holds(() -> assertThat(listeners(host)).hasSize(1));

            assertThat(console.run(Examples.SCREEN).err()).contains("by detector hot", "taken by the hot adapter");
            assertThat(Csv.number(
                            console.rows(Examples.ASSESS + " --covariance hot --hbr 10")
                                    .get(0),
                            "pc"))
                    .isCloseTo(100 / 2e8, withinPercentage(0.01));
            Supplier<List<String>> listener =
                    (Supplier<List<String>>) host.context().getService(listeners(host)[0]);
            assertThat(listener.get()).containsExactly("screened 119", "assessed GREEN");

            Files.delete(jar);
            Eventually.holds(() -> assertThat(console.run(Examples.SCREEN)).isEqualTo(before));
            Eventually.holds(() -> assertThat(
                            console.run(Examples.ASSESS + " --covariance hot").code())
                    .isEqualTo(2));
        }
    }

    private static ServiceReference<?>[] listeners(Host host) throws InvalidSyntaxException {
        return host.context().getAllServiceReferences(null, "(nearpass.probe=heard)");
    }

    @Test
    void aHostsOwnDataContextTakesOver() throws Exception {
        String atItsLeapSecond = "screen --catalog examples/catalog.tle --hours 0.01 --start 2025-12-31T23:59:60";
        try (Host host = new Host(System.err::println)) {
            host.start(Distribution.BUNDLES, home, List.of());
            Console console = new Console(host.context());
            assertThat(console.run(atItsLeapSecond).code()).isEqualTo(2);
            host.context()
                    .installBundle("data", TestBundle.of("test.data", HostData.class).stream())
                    .start();
            Eventually.holds(
                    () -> assertThat(console.run(atItsLeapSecond).code()).isZero());
        }
    }

    @ParameterizedTest
    @CsvSource({"throws, out of luck, throws", "nan, NaN, nan", "hangs, no answer in 2.0 s, curvilinear"})
    void anUnrulyEstimatorFailsOnlyItsItem(String id, String reason, String next) throws Exception {
        TestBundle.of("test.unruly", Unruly.class).writeTo(home.resolve("plugins/unruly.jar"));
        Files.writeString(
                home.resolve("plugins/io.nearpass.engine.cfg"), "time.limit.seconds = 2\ndefault.estimator = " + id);
        String messages = Distribution.CHECKOUT.resolve("examples/messages").toString();

        // With one core, the second item begins only when the first has ended.
        Result result = new Shell(home)
                .with("JAVA_OPTS", "-XX:ActiveProcessorCount=1")
                .nearpass("assess", messages, "--plugins", "plugins", "--format", "csv");

        List<Map<String, String>> rows = Csv.rows(result.out());
        assertThat(result.code()).isOne();
        assertThat(result.err().lines()).singleElement().asString().contains("crossing.cdm", id, reason);
        assertThat(rows.get(0)).containsEntry("level", "unknown");
        assertThat(rows.get(1)).containsEntry("estimator", next).containsEntry("error", "");
    }

    @Test
    void theShellListsChoosesComparesAndRunsAHostsOwnCommand() throws Exception {
        Path examples = Distribution.CHECKOUT.resolve("examples");
        Shell.Job job = new Shell(home)
                .start(
                        Distribution.LAUNCHER,
                        "shell",
                        "--plugins",
                        examples.resolve("host/target").toString());
        try (Writer input = job.process().outputWriter()) {
            input.write("""
                    use estimator flux
                    providers
                    nearpass:assess 'EXAMPLES/messages/crossing.cdm'
                    compare 'EXAMPLES/messages/crossing.cdm' --precision 0.1
                    example:screen 'EXAMPLES/catalog.tle'
                    """.replace("EXAMPLES", examples.toString()));
        }
        Result result = job.finish();
        assertThat(result.err()).doesNotContain("nearpass:");
        assertThat(result.out())
                .containsPattern("flux +default")
                .containsPattern(Examples.PC + ".* flux ")
                .containsPattern("foster +" + Examples.PC)
                .containsPattern("passes \\d+ m from 90")
                .contains("approaches among 121 objects");
    }
}
