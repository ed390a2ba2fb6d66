package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.MessageHeader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.time.AbsoluteDate;

class CdmReaderTest {
    private static final String KVN = Samples.KVN;
    private static final ConjunctionMessage CLEAN = Samples.cdm(KVN);

    @Test
    void readsStatesAndCovariancesInSiUnits() {
        ObjectState primary = CLEAN.primary();
        assertThat(primary.object()).isEqualTo(new SpaceObject("90001", "ÉCLAIR [A]", "2020-001A"));
        assertThat(primary.epoch()).isEqualTo(utc("2024-03-01T12:30:15.250"));
        assertThat(primary.frame()).isSameAs(Samples.CONTEXT.getFrames().getEME2000());
        assertThat(primary.position()).isEqualTo(new Vector3D(7e6, 0, 0));
        assertThat(primary.velocity()).isEqualTo(new Vector3D(0, 7500, 0));
        Covariance covariance = primary.covariance().orElseThrow();
        assertThat(covariance.frame()).isEmpty();
        assertThat(covariance.toArray()[1]).containsExactly(-20, 4e4, 5, -2, 6e-3, 1.2e-4);
        assertThat(CLEAN.statedPc()).hasValue(1.5e-4);
        assertThat(keys(CLEAN)).containsExactly("hbr.source");
    }

    @Test
    void attachesFactsAndKeepsUnknownApartFromNo() {
        assertThat(CLEAN.attachments().get(MessageHeader.class))
                .contains(new MessageHeader(
                        Optional.of("crossing-1"),
                        Optional.of(utc("2024-02-28T06:00:00")),
                        Optional.of("TEST"),
                        Optional.of("FOSTER-1992")));
        assertThat(CLEAN.primary().attachments().get(DensitySensitivity.class))
                .contains(new DensitySensitivity(0.25, new Vector3D(-1.5, 300, 0.5), new Vector3D(-0.3, 0.002, 0.001)));
        assertThat(CLEAN.secondary().attachments().get(DensitySensitivity.class))
                .isEmpty();
        OrbitDetermination od =
                CLEAN.primary().attachments().get(OrbitDetermination.class).orElseThrow();
        assertThat(od.forceModels().radiationPressure()).contains(true);
        assertThat(od.forceModels().earthTides()).contains(false);
        assertThat(od.forceModels().inTrackThrust()).isEmpty();
        assertThat(od.fit().actualSpan()).hasValue(216_000);
        assertThat(od.fit().observationsAvailable()).isEmpty();
        assertThat(od.fit().observationsUsed()).hasValue(120);
        assertThat(od.fit().residualsAccepted()).hasValue(0.98);
        assertThat(od.parameters().energyDissipationRate()).hasValue(0.002);
    }

    static Stream<String> sameMessage() {
        return Stream.of(
                Samples.XML,
                Samples.XML.replaceAll("<(/?)(?=\\w)", "<$1n:").replace("<n:cdm", "<n:cdm xmlns:n=\"urn:ccsds\""),
                Samples.XML.replace("<cdm", "<!-- <cdm a> --><ndm><cdm") + "</ndm>",
                "From: A <a@example.org>\n\n" + Samples.XML,
                "From: A <a@example.org>\nContent-Type: text/plain; charset=utf-8\n\n" + KVN + "\n-- \nRegards",
                KVN.substring(KVN.indexOf('\n')),
                KVN.strip(),
                KVN.replace(" = ", "\t=\u00a0").replace("\n", "  \n\n"),
                Pattern.compile("(?m)^\\w+")
                        .matcher(KVN)
                        .replaceAll(key -> key.group().toLowerCase(Locale.ROOT)),
                KVN.replaceAll(" \\[[km].*]", ""),
                KVN.replaceAll("\\[[km].*]", "[]"),
                KVN.replace("[%]", "[").replace("[m**2/s**2]", "[m**2/"),
                KVN.replace("**", "^").replace("[km]", "KM"),
                KVN.replace("X = 7000.0 [km]", "X = +7.0D6 [m]").replace("7.5 [km/s]", "7500 [m/s]"),
                KVN.replace("CT_T = 4.00E+04 [m**2]", "CT_T = 0.04 [km2]"),
                KVN.replace("= -", "= \u2212"),
                KVN.replace("2024-03-01T12:30:15.250", "2024-061T12:30:15.25Z"),
                KVN.replace("01T12", "01 12"),
                KVN.replace("SEDR", "NEW_KEY = 1\nMASS =\nAREA_PC = NaN [m**2]\nSEDR"),
                KVN.replace("= 1.5E-04", "= 1E-5 1.5E-04 1E-4"),
                KVN.replace("COMMENT DCP Density Forecast Uncertainty", "DENSITY_FORECAST_UNCERTAINTY")
                        .replace("COMMENT DCP Sensitivity Vector RTN Pos", "DCP_SENSITIVITY_VECTOR_POSITION")
                        .replace("COMMENT DCP Sensitivity Vector RTN Vel", "DCP_SENSITIVITY_VECTOR_VELOCITY"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void sameMessage(String text) {
        assertThat(Samples.cdm(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X = 7000.0 [km]       | X = 7000.0 [kg]        | field.unit    | 27
            X = 7000.0 [km]       | X = 7000,0 [km]        | field.number  | 27
            X = 7000.0 [km]       | X = NaN [km]           | field.number  | 27
            X = 7000.0 [km]       | X = 7000000            | cdm.state     | 27
            X = 7000.0 [km]       | Y = 1                  | field.missing | 10
            1.00E+02 [m**2]       | 1.00E+02 [furlong**2]  | field.unit    | 36
            1.00E+02 [m**2]       | 100f                   | field.number  | 36
            CT_R = -2.00E+01      | CR_R = 7               | field.repeated| 37
            CTDOT_R = -5.00E-03   | OTHER = 7              | field.missing | 10
            EME2000               | MCI                    | cdm.frame     | 15
            SEDR = 0.002 [W/kg]   | ORBIT_CENTER = MOON    | cdm.centre    | 26
            2024-03-01T12:30:15.250 | 2024-03-01           | field.date    | 5
            2024-03-01T12:30:15.250 | 2023-02-29T00:00:00  | field.date    | 5
            2024-03-01T12:30:15.250 | 2024-03-01T23:59:60  | field.date    | 5
            OBJECT = OBJECT2      | OBJECT = OBJECT1       | cdm.object    | 57
            """)
    void refusesWithLineAndCause(String good, String bad, String key, int line) {
        String kvn = KVN.replace(good, bad);
        for (String text : List.of(kvn, Samples.toXml(kvn))) {
            InputException error = Samples.onlyError(Samples.cdms(Samples.source(text)));
            assertThat(error.key()).isEqualTo(key);
            assertThat(error.line()).isEqualTo(line);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RELATIVE_VELOCITY_R = 0.0 [m/s] | RELATIVE_VELOCITY_R = 0.0 [m] | field.unit
            MISS_DISTANCE = 100             | MISS_DISTANCE = 150           | cdm.miss-distance
            OBS_USED = 120                  | OBS_USED 120                  | kvn.line
            Uncertainty = 0.25              | Uncertainty = NaN             | cdm.density
            """)
    void warnsOfFaultsThatChangeNoState(String good, String bad, String key) {
        ConjunctionMessage message = Samples.cdm(KVN.replace(good, bad));
        assertThat(keys(message)).containsExactlyInAnyOrder(key, "hbr.source");
        assertThat(message.secondary()).isEqualTo(CLEAN.secondary());
    }

    @Test
    void readsALeapSecond() {
        AbsoluteDate tca = Samples.cdm(KVN.replace("2024-03-01T12:30:15.250", "2016-12-31T23:59:60.25"))
                .primary()
                .epoch();
        assertThat(utc("2017-01-01T00:00:00").durationFrom(tca)).isEqualTo(0.75);
    }

    @Test
    void takesTheRadiusFromTheBestSource() {
        String comment = KVN.replace("TCA", "COMMENT HBR = 12.0\nTCA");
        assertThat(Samples.cdm(KVN.replaceFirst("COMMENT Excl.*", "")).hardBodyRadius())
                .isEmpty();
        assertThat(CLEAN.hardBodyRadius()).hasValue(6.5);
        assertThat(Samples.cdm(comment).hardBodyRadius()).hasValue(12);
        assertThat(Samples.cdm(comment.replace("12.0", "0")).hardBodyRadius()).hasValue(6.5);
        assertThat(Samples.cdm(comment.replace("TCA", "HBR = 0.03 [km]\nTCA")).hardBodyRadius())
                .hasValue(30);
        assertThat(Samples.cdm(comment.replace("REF_FRAME", "HBR = 4\nREF_FRAME"))
                        .hardBodyRadius())
                .hasValue(8);
        ConjunctionMessage one = Samples.cdm(comment.replace("SEDR", "HBR = 4\nSEDR"));
        assertThat(one.hardBodyRadius()).hasValue(4);
        assertThat(keys(one)).contains("hbr.one-object");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CALCULATED               | DEFAULT    | 0 | covariance.default
            (C[RTN]_[RTN]) = \\S+    | $1 = 0     | 0 | covariance.zero
            CT_T = \\S+              | CT_T = NaN | 0 | covariance.unknown
            \\bC[RTN](DOT)?_\\w+ =.* | ''         | 0 | covariance.absent
            C[RTN]DOT_.*             | ''         | 3 | covariance.position-only
            (C[RTN]DOT_\\w+) = \\S+  | $1 = 0     | 3 | covariance.position-only
            CNDOT_R = \\S+           | CNDOT_R =  | 3 | covariance.position-only
            """)
    void saysWhyACovarianceIsMissingOrSmaller(String pattern, String replacement, int size, String key) {
        ConjunctionMessage message = Samples.cdm(KVN.replaceAll(pattern, replacement));
        assertThat(message.primary().covariance().map(Covariance::size).orElse(0))
                .isEqualTo(size);
        assertThat(keys(message)).contains(key);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CX_X = 4\nCY_X = 0\nCY_Y = 1\nCZ_X = 0\nCZ_Y = 0\nCZ_Z = 9\n",
                "CSIG3EIGVEC3 = 3 2 1 0 0 1 1 0 0 0 1 0\n"
            })
    void fallsBackOnAnAlternativeCovariance(String fields) {
        String text = KVN.substring(0, KVN.lastIndexOf("CR_R")) + "ALT_COV_REF_FRAME = EME2000\n" + fields;
        // The secondary lies on the x axis and moves along z.
        Covariance rtn = Samples.cdm(text).secondary().covariance().orElseThrow();
        assertThat(new double[] {rtn.get(0, 0), rtn.get(1, 1), rtn.get(2, 2)})
                .containsExactly(new double[] {4, 9, 1}, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ITRF", "ITRF2014", "ITRF-97"})
    void addsTheEarthsRotationToAnEarthFixedVelocity(String frame) {
        ConjunctionMessage message = Samples.cdm(KVN.replace("EME2000", frame));
        assertThat(message.primary().velocity().getNorm()).isCloseTo(7500 + 7.292115e-5 * 7e6, within(1e-3));
        assertThat(message.primary().covariance()).isEqualTo(CLEAN.primary().covariance());
        assertThat(keys(message)).contains("frame.no-earth-orientation");
        assertThat(keys(Samples.cdm(KVN.replaceFirst("EME2000", frame)))).contains("frame.mixed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noCutGivesAWrongNumber(boolean units) {
        String whole = units ? KVN : KVN.replaceAll(" \\[[km].*]", "");
        int stateEnd = whole.lastIndexOf("Z_DOT");
        for (int length = 0; length < whole.length(); length++) {
            Collected<ConjunctionMessage> found = Samples.cdms(Samples.source(whole.substring(0, length)));
            if (found.errors().isEmpty() && length > whole.lastIndexOf("CR_R")) {
                assertThat(Samples.onlyItem(found)).as("cut at %d", length).isEqualTo(CLEAN);
            } else if (found.errors().isEmpty()) {
                assertThat(length).isGreaterThan(stateEnd);
                assertThat(keys(Samples.onlyItem(found))).contains("covariance.absent");
            }
        }
    }

    @Test
    void aDamagedMessageCostsNoOther() {
        for (String text : List.of(KVN, Samples.XML)) {
            String cut = text.substring(0, text.lastIndexOf('\n', text.length() - 200) + 1);
            Collected<ConjunctionMessage> found = Samples.cdms(Samples.source(text.strip() + cut + text));
            assertThat(found.items()).containsExactly(CLEAN, CLEAN);
            assertThat(Samples.onlyError(found).key()).isEqualTo("message.cut-off");
        }
    }

    @Test
    void expandsNoEntities() {
        String text = Samples.XML
                .replace("<cdm", "<!DOCTYPE cdm [<!ENTITY who \"X\">]><cdm")
                .replace("TEST", "&who;");
        assertThat(Samples.onlyError(Samples.cdms(Samples.source(text))).key()).isEqualTo("xml.malformed");
    }

    @Test
    void dropsControlCodesFromNames() {
        assertThat(Samples.cdm(KVN.replace("FRAGMENT", "A\u001b[2JB"))
                        .secondary()
                        .object()
                        .name())
                .isEqualTo("A [2JB");
    }

    private static List<String> keys(ConjunctionMessage message) {
        return message.findings().stream().map(Finding::key).toList();
    }

    private static AbsoluteDate utc(String text) {
        return new AbsoluteDate(text, Samples.CONTEXT.getTimeScales().getUTC());
    }
}
