package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.propagation.analytical.tle.TLE;

class ReferenceDataTest {
    @ParameterizedTest
    @CsvSource({
        "pc/cara, 35",
        "pc/alfano, 11",
        "pc/edge, 23",
        "cdm/examples, 21",
        "cdm/slow-series, 16",
        "cdm/cspoc, 2",
        "cdm/spacetrack, 1"
    })
    void readsEveryCdm(String folder, int count) {
        Collected<ConjunctionMessage> found = Samples.cdms(Source.of(SharedData.path(folder)));
        assertThat(found.errors()).isEmpty();
        assertThat(found.items()).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"ephemeris/real, 3, 0", "ephemeris/examples, 7, 11"})
    void readsEveryOrbitOrNamesWhatIsNotSupported(String folder, int count, int refused) {
        Collected<OrbitData> found = Samples.sets(Source.of(SharedData.path(folder)));
        assertThat(found.items()).hasSize(count);
        assertThat(found.errors())
                .hasSize(refused)
                .allSatisfy(error ->
                        assertThat(error).hasMessageMatching(".*:\\d+: (CENTER_NAME|TIME_SYSTEM): expected .*"));
    }

    @Test
    void readsEveryOmmButTheOneWithoutAnEpoch() {
        Collected<OrbitData> found = Samples.sets(Source.of(SharedData.path("omm")));
        assertThat(found.errors()).singleElement().asString().endsWith("the OMM has no EPOCH");
        assertThat(found.items()).extracting(set -> set.object().id()).contains("25544", "7646", "5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdm", "pc/cara", "pc/edge"})
    void eachMessageIsTheSameFromItsOwnText(String folder) {
        Collected<CdmReader.Entry> found = new Collected<>();
        Samples.CDM_READER.readEntries(Source.of(SharedData.path(folder)), found);
        assertThat(found.items()).isNotEmpty().allSatisfy(entry -> {
            ConjunctionMessage first = entry.message();
            ConjunctionMessage again = Samples.onlyItem(Samples.cdms(Samples.source(entry.kvn())));
            assertThat(List.of(again.primary(), again.secondary(), again.hardBodyRadius(), again.attachments()))
                    .as(first.source())
                    .isEqualTo(
                            List.of(first.primary(), first.secondary(), first.hardBodyRadius(), first.attachments()));
        });
    }

    @Test
    void aMessageIsTheSameAsKvnAndAsXml() {
        for (String name : List.of("CDMExample1.txt", "CDMExample_issue942.txt", "cdm_example_section4.kvn")) {
            ConjunctionMessage kvn = Samples.CDM_READER.readOne(SharedData.path("cdm/examples/" + name));
            ConjunctionMessage xml =
                    Samples.CDM_READER.readOne(SharedData.path("cdm/examples/" + name.replaceAll("\\w+$", "xml")));
            assertThat(xml.primary().position())
                    .as(name)
                    .isEqualTo(kvn.primary().position());
            assertThat(xml.secondary().covariance())
                    .as(name)
                    .isEqualTo(kvn.secondary().covariance());
        }
    }

    @Test
    void turnsEarthFixedStatesAsOrekitDoes() {
        LazyLoadedDataContext full = new LazyLoadedDataContext();
        full.getDataProvidersManager()
                .addProvider(new DirectoryCrawler(SharedData.path("orekit-data").toFile()));
        Path file = SharedData.path("cdm/cspoc/yam2_vs_15331.kvn");
        ConjunctionMessage exact = new CdmReader(full).readOne(file);
        ConjunctionMessage rough = Samples.CDM_READER.readOne(file);
        assertThat(exact.findings()).extracting(Finding::key).containsExactly("hbr.source");
        assertThat(Vector3D.angle(exact.primary().position(), rough.primary().position()))
                .isBetween(1e-9, Math.toRadians(14.0 / 3600));
        for (ConjunctionMessage message : List.of(exact, rough)) {
            ObjectState primary = message.primary();
            ObjectState secondary = message.secondary();
            Vector3D miss = primary.axes().toLocal(secondary.position().subtract(primary.position()));
            // The message's own RELATIVE_POSITION, which it cuts to a decimetre.
            assertThat(miss.toArray()).containsExactly(new double[] {-184.7, -880.8, 153.7}, within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "catalog/spacetrack-2024-09-17.tle",
                "omm/alpha5.3le",
                "collisions/cerise_ariane_1996.tle",
                "manoeuvres/TOPEX.tle"
            })
    void readsElementSetsAsOrekitDoes(String name) throws IOException {
        Path file = SharedData.path(name);
        List<String> lines = Files.readAllLines(file).stream()
                .filter(line -> line.length() >= 69)
                .toList();
        Collected<OrbitData> found = Samples.sets(Source.of(file));
        assertThat(found.errors()).isEmpty();
        List<OrbitData> sets = found.items();
        assertThat(sets).hasSize(lines.size() / 2);
        for (int i = 0; i < sets.size(); i++) {
            TLE tle = new TLE(
                    lines.get(2 * i),
                    lines.get(2 * i + 1),
                    Samples.CONTEXT.getTimeScales().getUTC());
            SpaceObject object = sets.get(i).object();
            assertThat(object.catalogNumber()).hasValue(tle.getSatelliteNumber());
            assertThat(sets.get(i))
                    .isEqualTo(new ElementSet(
                            object,
                            tle.getDate(),
                            tle.getMeanMotion(),
                            tle.getE(),
                            tle.getI(),
                            tle.getRaan(),
                            tle.getPerigeeArgument(),
                            tle.getMeanAnomaly(),
                            tle.getBStar()));
        }
    }

    @Test
    void readsEveryPlaneCase() {
        List<Double> radii = SharedData.table("pc/plane-cases.csv").stream()
                .map(row -> Double.valueOf(row.get("hbr_m")))
                .toList();
        assertThat(Samples.planes(Source.of(SharedData.path("pc/plane-cases.csv")))
                        .items())
                .extracting(EncounterPlane::radius)
                .isEqualTo(radii);
    }
}
