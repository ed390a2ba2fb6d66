package io.nearpass.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Attachments;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.covariance.CorrelationQuery;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.ConsistentCovariance;
import io.nearpass.covariance.correlation.internal.DensityCorrelation;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.CdmReader;
import io.nearpass.formats.CdmWriter;
import io.nearpass.formats.Collected;
import io.nearpass.formats.OrbitWriter;
import io.nearpass.formats.Source;
import io.nearpass.formats.UtcTime;
import io.nearpass.it.support.Csv;
import io.nearpass.it.support.Examples;
import io.nearpass.it.support.Shell;
import io.nearpass.pc.montecarlo.internal.RareEvent;
import io.nearpass.propagation.orekit.internal.NumericalAdapter;
import io.nearpass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

/** The commands explain, forecast and avoid, through the built launcher. */
class DecisionCommandsTest {
    private static final Path CROSSING = SharedData.projectRoot().resolve("examples/messages/crossing.cdm");
    private static final DataContext DATA = BuiltInData.newContext();

    @TempDir
    private Path folder;

    private Shell shell;

    @BeforeEach
    void open() throws IOException {
        shell = new Shell(folder);
    }

    /** Writes the example again as a later message, whose TCA is some seconds later. */
    private void write(String name, int day, double seconds, boolean swapped, double sigmaScale) throws IOException {
        ConjunctionMessage message = new CdmReader(DATA).readOne(CROSSING);
        UnaryOperator<ObjectState> moved = state -> ObjectState.of(
                        state.object(),
                        state.epoch().shiftedBy(seconds),
                        state.frame(),
                        state.position(),
                        state.velocity())
                .withCovariance(state.covariance().orElseThrow().scaled(sigmaScale));
        Conjunction conjunction = Conjunction.of(moved.apply(message.primary()), moved.apply(message.secondary()), 17);
        MessageHeader header = new MessageHeader(
                Optional.empty(),
                Optional.of(new AbsoluteDate(2026, 2, day, DATA.getTimeScales().getUTC())),
                Optional.empty(),
                Optional.empty());
        Files.writeString(
                Files.createDirectories(folder.resolve("in")).resolve(name),
                new CdmWriter(DATA).kvn(swapped ? conjunction.swapped() : conjunction, Optional.empty(), header));
    }

    @Test
    void messagesBecomeEventsWithATrendAndATotal() throws Exception {
        write("a.cdm", 27, 0, false, 1);
        write("b.cdm", 26, 50, true, 3);
        write("c.cdm", 26, 3000, false, 3);
        List<Map<String, String>> rows = shell.rows("explain in");
        assertThat(rows)
                .extracting(row -> row.get("messages") + row.get("trend"))
                .containsExactly("2rising", "1unknown");
        assertThat(rows.get(0)).containsEntry("diluted", "true");
        assertThat(rows.get(0).get("summary")).startsWith("RED").contains("diluted", "avoid");
        assertThat(Csv.number(rows.get(0), "primary_total_pc"))
                .isCloseTo(
                        1 - (1 - Csv.number(rows.get(0), "pc")) * (1 - Csv.number(rows.get(1), "pc")), within(1e-12));
    }

    @Test
    void aMessageWithoutCovarianceKeepsItsGeometryQualityAndMaximum() throws Exception {
        Files.writeString(
                folder.resolve("bare.cdm"),
                Files.readString(CROSSING)
                        .replace("CALCULATED", "DEFAULT")
                        .replaceFirst("(?m)^X +=", "WEIGHTED_RMS = 9\nX ="));
        Shell.Result result = shell.run("explain bare.cdm");
        assertThat(result.code()).isOne();
        assertThat(result.out()).contains("UNKNOWN", "as high as 2.0e-01", "radial 23.9 m", "weighted RMS: 9");
        assertThat(shell.run("forecast bare.cdm").err()).contains("no forecast", "maximum Pc is 2.0e-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--burn-at 2026-03-03 --delta-v 0.1 | must come before TCA",
                "--max-delta-v 50 | at most 10 m/s",
                "--blackout 2026-02-01/2026-04-01 | cover the whole burn window"
            })
    void anImpossibleRequestIsRefused(String options, String reason) throws Exception {
        Shell.Result result = shell.run("avoid {} " + options, CROSSING);
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(reason);
    }

    @Test
    @Tag("slow")
    void noAllClearHidesAnUnreadMessageAndNoOutputReplacesAnInput(@TempDir Path other) throws Exception {
        Path green = Files.writeString(other.resolve("a.cdm"), Examples.message(7, "HBR = 17", "HBR = 0.1"));
        Path cut = Files.writeString(other.resolve("b.cdm"), Examples.message(7).substring(0, 900));
        Shell.Result plan = shell.run("avoid {} {}", green, cut);
        assertThat(plan.out()).isEmpty();
        assertThat(plan.err()).contains("no verdict");
        assertThat(shell.run("report --max-trials 1000 {} {}", green, cut).out())
                .containsPattern("notice red\" >.*could not be read.*b.cdm");
        assertThat(shell.run(
                                "avoid {} --grid 0x2 --burn-at 2026-03-01T12:00 --delta-v 0.1 --write-opm {}",
                                green,
                                green)
                        .err())
                .contains("one of the inputs");
        assertThat(green).content().startsWith("CCSDS_CDM_VERS");
    }

    @Test
    @Tag("slow")
    void limitsAndBlackoutsHold() throws Exception {
        Map<String, String> late = shell.rows("avoid {} --grid 0x2 --blackout 2026-03-01/2026-03-01T20:00", CROSSING)
                .get(0);
        assertThat(late).containsEntry("verdict", "go");
        assertThat(late.get("burn_time")).isGreaterThan("2026-03-01T20:00");
        Map<String, String> weak =
                shell.rows("avoid {} --grid 0x2 --max-delta-v 0.002", CROSSING).get(0);
        assertThat(weak).containsEntry("verdict", "no-go").containsEntry("delta_v_mps", "0.002");
        assertThat(Csv.number(weak, "pc_after")).isBetween(1e-5, Csv.number(weak, "pc_before"));
    }

    @Test
    @Tag("slow")
    void aRoutineBurnMeetsStricterLimits() throws Exception {
        String burn = "avoid {} --grid 0x2 --burn-at 2026-03-01T04:20 --delta-v 0.0060";
        assertThat(shell.rows(burn, CROSSING).get(0)).containsEntry("verdict", "go");
        assertThat(shell.rows(burn + " --routine", CROSSING).get(0)).containsEntry("verdict", "no-go");
    }

    @Test
    @Tag("slow")
    void anObjectPlantedInTheNewPathForcesAnotherBurn() throws Exception {
        Map<String, String> first = shell.rows(
                        "avoid {} --grid 0x2 --write-opm burn.opm --write-oem path.oem", CROSSING)
                .get(0);
        Collected<OrbitData> written = new Collected<>();
        new CatalogReader(DATA).read(Source.of(folder.resolve("path.oem")), written);
        Ephemeris path = (Ephemeris) written.items().get(0);
        TimeStampedPVCoordinates there = path.segments().get(0).states().get(36 * 60);

        // The OPM, flown again, gives the OEM.
        Map<String, String> flown = shell.rows(
                        "covariance propagate burn.opm --at " + new UtcTime(DATA).format(there.getDate()))
                .get(0);
        assertThat(new Vector3D(Csv.number(flown, "x_m"), Csv.number(flown, "y_m"), Csv.number(flown, "z_m"))
                        .distance(there.getPosition()))
                .isLessThan(0.1);

        Vector3D across =
                new Rotation(there.getPosition(), 1.2, RotationConvention.VECTOR_OPERATOR).applyTo(there.getVelocity());
        ObjectState planted =
                ObjectState.of(SpaceObject.of("777"), there.getDate(), path.frame(), there.getPosition(), across);
        Files.writeString(
                folder.resolve("planted.opm"),
                new OrbitWriter(DATA)
                        .opm(
                                planted.withCovariance(
                                        ConsistentCovariance.of(planted, Covariance.ofRtnSigmas(20, 100, 20))),
                                List.of()));
        String screened = "avoid {} --grid 0x2 --catalog planted.opm";
        Function<Map<String, String>, String> burn =
                row -> " --burn-at " + row.get("burn_time") + " --delta-v " + row.get("in_track_mps");
        assertThat(shell.rows(screened + burn.apply(first), CROSSING).get(0)).containsEntry("verdict", "no-go");
        Map<String, String> second = shell.rows(screened, CROSSING).get(0);
        assertThat(second).containsEntry("verdict", "go");
        assertThat(burn.apply(second)).isNotEqualTo(burn.apply(first));
        assertThat(Csv.number(second, "pc_after")).isLessThan(1e-5);
    }

    @Test
    @Tag("slow")
    void everyRedRealCaseGetsTheLeastBurnThatWholePropagationConfirms() throws Exception {
        // A case that is red only with independent errors is planned with those.
        Map<String, Map<String, String>> red = new TreeMap<>();
        for (String correlation : List.of("density", "none")) {
            shell.rows("assess {} --correlation " + correlation, SharedData.path("pc/cara")).stream()
                    .filter(row -> row.get("level").equals("red"))
                    .forEach(row -> red.putIfAbsent(row.get("source"), row));
        }
        assertThat(red).hasSizeGreaterThanOrEqualTo(13);
        for (Map<String, String> row : red.values()) {
            Path file = Path.of(row.get("source"));
            String line = "avoid {} --correlation " + (row.get("correlation").isEmpty() ? "none" : "density");
            Map<String, String> plan = shell.rows(line + " --grid 0x2", file).get(0);
            assertThat(plan).as(file.toString()).containsEntry("verdict", "go");
            assertThat(confirmed(file, row, plan))
                    .as(file.toString())
                    .isLessThan(Math.min(1e-5, Csv.number(row, "pc") / 100));
            String cheaper = " --grid 1500x4 --trade-space --burn-at " + plan.get("burn_time")
                    + " --delta-v 1 --max-delta-v " + 0.98 * Csv.number(plan, "delta_v_mps");
            assertThat(shell.rows(line + cheaper, file))
                    .as(file.toString())
                    .hasSize(6000)
                    .noneMatch(cell -> cell.get("go").equals("true"));
        }
    }

    /** Returns the Pc by sampling, once Orekit has flown the satellite with the burn and without it. */
    private static double confirmed(Path file, Map<String, String> row, Map<String, String> plan) {
        ConjunctionMessage message = new CdmReader(DATA).readOne(file);
        ObjectState atTca = message.primary();
        AbsoluteDate ignition = new UtcTime(DATA).parse(plan.get("burn_time")).orElseThrow();
        ObjectState start = flown(atTca, ignition).withAttachments(atTca.attachments());
        Burn burn = Burn.impulse(ignition, new Vector3D(0, Csv.number(plan, "in_track_mps"), 0));
        ObjectState without = flown(start, atTca.epoch());
        ObjectState with =
                flown(start.withAttachments(Attachments.NONE.with(new BurnPlan(List.of(burn)))), atTca.epoch());
        ObjectState moved = new ObjectState(
                atTca.object(),
                atTca.epoch(),
                atTca.frame(),
                atTca.position().add(with.position().subtract(without.position())),
                atTca.velocity().add(with.velocity().subtract(without.velocity())),
                atTca.rtnCovariance(),
                atTca.attachments());
        Conjunction after = Conjunction.of(moved, message.secondary(), Csv.number(row, "hbr_m"));
        if (!row.get("correlation").isEmpty()) {
            after = after.withCrossCovariance(new DensityCorrelation()
                    .correlation(new CorrelationQuery(after, Attachments.NONE))
                    .crossCovariance()
                    .orElseThrow());
        }
        return new RareEvent()
                .estimate(after, PcOptions.DEFAULT.withPrecision(0.005))
                .value();
    }

    private static ObjectState flown(ObjectState state, AbsoluteDate date) {
        Trajectory trajectory = new NumericalAdapter(DATA, "36")
                .propagate(state, TimeSpan.of(date, 1))
                .orElseThrow();
        PVCoordinates there = trajectory.stateAt(date);
        return ObjectState.of(state.object(), date, trajectory.frame(), there.getPosition(), there.getVelocity())
                .inFrame(state.frame());
    }
}
