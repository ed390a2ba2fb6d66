package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.InputException;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.testing.SharedData;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OmmTest {
    static final String KVN = """
            CCSDS_OMM_VERS = 2.0
            OBJECT_NAME = PROBE
            OBJECT_ID = 1998-067AB
            MEAN_ELEMENT_THEORY = SGP4
            EPOCH = 2024-02-29T12:17:46.665888
            MEAN_MOTION = 15.72125391 [rev/day]
            ECCENTRICITY = .0006703
            INCLINATION = 51.6416 [deg]
            RA_OF_ASC_NODE = 47.4627
            ARG_OF_PERICENTER = 130.5360
            MEAN_ANOMALY = 5.0288
            EPHEMERIS_TYPE = 0
            NORAD_CAT_ID = 901
            BSTAR = -.11606E-4 [1/ER]
            """;
    private static final String BARE = KVN.replaceAll(" \\[.*", "");
    static final String JSON = "[{" + BARE.replaceAll("(.*) = (.*)\n", "\"$1\":\"$2\",\n") + "\"DECAY_DATE\":null}]";
    static final String CSV =
            BARE.replaceAll(" = .*\n", ",") + "NOTE\n" + BARE.replaceAll(".* = (.*)\n", "$1,") + "none\n";
    static final String XML = "<ndm><omm>" + BARE.replaceAll("(.*) = (.*)", "<$1>$2</$1>") + "</omm></ndm>";

    static Stream<String> forms() {
        return Stream.of(
                KVN,
                KVN.replace("EPOCH", "epoch").replace("02-29T", "060 "),
                XML,
                JSON,
                JSON.replaceAll(":\"([-.\\dE]+)\",(?<!AB\",)", ":$1,"),
                "Subject: elements\n\n{\"count\":1,\"data\":" + JSON + "}",
                JSON.replace("46.665888", "46\",\"EPOCH_MICROSECONDS\":\"665888"),
                CSV,
                CSV.replace(',', ';').replace('.', ','));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("forms")
    void equalsTheTwoLineSet(String text) {
        ElementSet expected = (ElementSet) Samples.onlyItem(read("PROBE\n" + Samples.TLE));
        ElementSet found = (ElementSet) Samples.onlyItem(read(text));
        assertThat(found.object()).isEqualTo(expected.object());
        assertThat(found.epoch().durationFrom(expected.epoch())).isZero();
        assertThat(elements(found)).containsExactly(elements(expected), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "= SGP4, = SGP4-XP, omm.theory",
        "TYPE = 0, TYPE = 4, omm.theory",
        "T12:17:46.665888, '', field.date",
        "= 901, = 1234567890, field.number",
        "BSTAR, BTERM, field.missing",
        "[deg], [km], field.unit",
        ".0006703, 1.5, omm.elements"
    })
    void refuses(String old, String replacement, String key) {
        assertThat(Samples.onlyError(read(KVN.replace(old, replacement))).key()).isEqualTo(key);
    }

    @Test
    void takesNineDigitsAndKeepsTheSetsBeforeDamage() {
        Collected<OrbitData> found = read(JSON.replace("901", "799500001") + "\n" + JSON.substring(0, 60));
        assertThat(found.items()).extracting(set -> set.object().id()).containsExactly("799500001");
        assertThat(found.errors()).extracting(InputException::key).containsExactly("message.cut-off");
        assertThat(Samples.onlyError(read(CSV.replace("E-4,none\n", ""))).key()).isEqualTo("csv.cells");
    }

    @ParameterizedTest
    @CsvSource({
        "catalog/celestrak-2024-11-01.csv, 26834",
        "socrates/socrates_gp_elements.json, 18407",
        "omm/celestrak_vanguard1.xml, 1"
    })
    void readsRealCatalogues(String file, int count) {
        Collected<OrbitData> found = Samples.sets(Source.of(SharedData.path(file)));
        assertThat(found.errors()).isEmpty();
        assertThat(found.items()).hasSize(count);
    }

    private static double[] elements(ElementSet set) {
        return new double[] {
            set.meanMotion(),
            set.eccentricity(),
            set.inclination(),
            set.ascendingNode(),
            set.argumentOfPerigee(),
            set.meanAnomaly(),
            set.bStar()
        };
    }

    private static Collected<OrbitData> read(String text) {
        return Samples.sets(Samples.source(text));
    }
}
