package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.SpaceObject;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OemTest {
    private static final String METADATA = """
            OBJECT_NAME = PROBE
            OBJECT_ID = 98067A
            CENTER_NAME = Earth
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            """;
    static final String KVN = "CCSDS_OEM_VERS = 2.0\nMETA_START\n" + METADATA + """
            META_STOP
            2025-06-01T00:00:00 7000 0 0 0 7.5 0
            COVARIANCE_START
            EPOCH = 2025-06-01T00:00:00
            COV_REF_FRAME = RTN
            1
            2 3
            4 5 6
            7 8 9 10
            11 12 13 14 15
            16 17 18 19 20 21
            COVARIANCE_STOP
            """;
    static final String XML = xml();

    private static String xml() {
        List<String> axes = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
        StringBuilder terms = new StringBuilder();
        int value = 0;
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                terms.append("C" + axes.get(row) + "_" + axes.get(column) + " = " + ++value + "\n");
            }
        }
        String epoch = "EPOCH = 2025-06-01T00:00:00\n";
        String state = "X = 7000\nY = 0\nZ = 0\nX_DOT = 0\nY_DOT = 7.5\nZ_DOT = 0\n";
        String fields = METADATA + epoch + state + epoch + "COV_REF_FRAME = RTN\n" + terms;
        return "<oem>" + fields.replaceAll("(.*) = (.*)\n", "<$1>$2</$1>") + "</oem>";
    }

    @Test
    void readsBothNotationsAlike() {
        for (String text : List.of(KVN, XML, KVN.replace("01T", "01 "))) {
            Ephemeris found = read(text);
            Ephemeris.Segment segment = found.segments().get(0);
            assertThat(found.object()).isEqualTo(new SpaceObject("98067A", "PROBE", "1998-067A"));
            assertThat(segment.states()).hasSize(1);
            assertThat(segment.states().get(0).getVelocity().getY()).isEqualTo(7500);
            assertThat(segment.covariances().get(0).covariance().get(1, 4)).isEqualTo(12e6);
        }
    }

    @Test
    void findsTheCatalogueNumber() {
        assertThat(read(KVN.replace("98067A", "025544")).object().id()).isEqualTo("25544");
        assertThat(read(KVN.replace("META_STOP", "META_STOP\nCOMMENT NORAD ID: 25544"))
                        .object()
                        .id())
                .isEqualTo("25544");
    }

    @ParameterizedTest
    @CsvSource({"TAI, -37", "TT, -69.184", "GPS, -18"})
    void convertsTimes(String system, double offset) {
        assertThat(read(KVN.replace("UTC", system))
                        .epoch()
                        .durationFrom(read(KVN).epoch()))
                .isCloseTo(offset, within(1e-9));
    }

    @Test
    void addsTheEarthsRotationToFixedStatesAndWarns() {
        Ephemeris found = read(KVN.replace("EME2000", "ITRF2014"));
        assertThat(found.segments().get(0).states().get(0).getVelocity().getNorm())
                .isCloseTo(7500 + 7e6 * 7.292115e-5, within(0.01));
        assertThat(found.findings()).extracting(Finding::key).containsExactly("frame.no-earth-orientation");
    }

    @Test
    void freezesAFrameAtItsEpoch() {
        Ephemeris found = read(KVN.replace("EME2000", "MOD\nREF_FRAME_EPOCH = 2000-01-01T11:58:55.816"));
        Vector3D position = found.frame()
                .getStaticTransformTo(Samples.CONTEXT.getFrames().getEME2000(), found.epoch())
                .transformPosition(found.segments().get(0).states().get(0).getPosition());
        assertThat(position.distance(new Vector3D(7e6, 0, 0))).isLessThan(1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "Earth, MARS, oem.centre",
        "UTC, MRT, oem.time-system",
        "EME2000, MCI, oem.frame",
        "7000, 7000000, oem.state",
        "7.5 0, 7.5, oem.state",
        "COVARIANCE_STOP, '', message.cut-off"
    })
    void refuses(String old, String replacement, String key) {
        assertThat(Samples.onlyError(Samples.sets(Samples.source(KVN.replace(old, replacement))))
                        .key())
                .isEqualTo(key);
    }

    private static Ephemeris read(String text) {
        return (Ephemeris) Samples.onlyItem(Samples.sets(Samples.source(text)));
    }
}
