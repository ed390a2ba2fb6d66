package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Burn;
import io.nearpass.api.orbit.BurnPlan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.OrbitDetermination;
import io.nearpass.api.orbit.ParameterCovariance;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.formats.internal.ndm.OrbitMetadata;
import io.nearpass.testing.SharedData;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** OPM, VCM and Starlink files. */
class StatesTest {
    static final String OPM = """
            CCSDS_OPM_VERS = 3.0
            OBJECT_NAME = ALPHA
            OBJECT_ID = 2020-001A
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            EPOCH = 2026-03-01T00:00:00
            X = 7000 [km]
            Y = 0 [km]
            Z = 0 [km]
            X_DOT = 0 [km/s]
            Y_DOT = 7.5 [km/s]
            Z_DOT = 1 [km/s]
            MASS = 500 [kg]
            DRAG_AREA = 5 [m**2]
            DRAG_COEFF = 2.2
            COV_REF_FRAME = RTN
            """
            + IntStream.range(0, 21)
                    .mapToObj(i -> OrbitMetadata.COVARIANCE.get(i) + " = " + (i + 1) + ".0e-06\n")
                    .collect(Collectors.joining())
            + """
            MAN_EPOCH_IGNITION = 2026-03-01T01:00:00
            MAN_DURATION = 10 [s]
            MAN_REF_FRAME = RTN
            MAN_DV_1 = 0 [km/s]
            MAN_DV_2 = 0.0001 [km/s]
            MAN_DV_3 = 0 [km/s]
            MAN_EPOCH_IGNITION = 2026-03-01T02:00:00
            MAN_REF_FRAME = EME2000
            MAN_DV_1 = 0.002 [km/s]
            MAN_DV_2 = 0 [km/s]
            MAN_DV_3 = 0 [km/s]
            """;

    /**
     * A circular orbit with errors of 1e-6 in mean longitude and mean motion, and of 10 % in B, and a weighted RMS of
     * 1.2.
     */
    static final String VCM = """
            <> SP VECTOR/COVARIANCE MESSAGE - V2.0
            <> SATELLITE NUMBER: 90001                    INT. DES.: 2020-001A
            <> COMMON NAME: ALPHA
            <> EPOCH TIME (UTC): 2026 060 (01 MAR)  1: 2: 3.500  EPOCH REV: 1
            <> J2K POS (KM):      7000.00000000       0.00000000       0.00000000
            <> J2K VEL (KM/S):   0.000000000000   7.546053287268   0.000000000000
            <> GEOPOTENTIAL: EGM-96 36Z,36T  DRAG: JAC70/MSIS90  LUNAR/SOLAR:  ON
            <> SOLAR RAD PRESS:  ON  SOLID EARTH TIDES: OFF  IN-TRACK THRUST: OFF
            <> BALLISTIC COEF (M2/KG):  0.200000E-01 BDOT (M2/KG-S): 0.000000E+00
            <> SOLAR RAD PRESS COEFF (M2/KG):  0.100000E-01  EDR(W/KG):  0.39E-02
            <> COVARIANCE MATRIX (EQUINOCTIAL ELS): ( 7x 7) WTD RMS:  0.12000E+01
            <>  0.00000E+00  0.00000E+00  0.00000E+00  0.00000E+00  0.00000E+00
            <>  0.10000E-11  0.00000E+00  0.00000E+00  0.00000E+00  0.10000E-11
            <>  0.00000E+00  0.00000E+00  0.00000E+00  0.00000E+00  0.00000E+00
            <>  0.00000E+00  0.00000E+00  0.00000E+00  0.00000E+00  0.00000E+00
            <>  0.00000E+00  0.00000E+00  0.00000E+00  0.50000E-07  0.00000E+00
            <>  0.00000E+00  0.00000E+00  0.10000E-01
            """;

    private static final String TERMS = """
            4.0e-06 0.0e+00 9.0e-06 0.0e+00 0.0e+00 1.0e-06 0.0e+00
            0.0e+00 0.0e+00 1.0e-12 0.0e+00 0.0e+00 0.0e+00 0.0e+00
            1.0e-12 0.0e+00 0.0e+00 0.0e+00 0.0e+00 0.0e+00 2.5e-11
            """;

    static final String STARLINK = """
            created:2026-03-01 00:00:00 UTC
            ephemeris_start:2026-03-01 00:00:00 UTC ephemeris_stop:2026-03-01 00:01:00 UTC step_size:60
            UVW
            2026060000000.000 7000.0 0.0 0.0 0.0 7.546 0.0
            """ + TERMS + "2026060000100.000 6985.36 452.44 0.0 -0.4877 7.5302 0.0\n" + TERMS;

    private static ObjectState state(String text) {
        return (ObjectState) Samples.onlyItem(Samples.sets(Samples.source(text)));
    }

    private static OrbitDetermination.Parameters parameters(ObjectState state) {
        return state.attachments().get(OrbitDetermination.class).orElseThrow().parameters();
    }

    @Test
    void opmGivesStateCovarianceDragAndBurns() {
        ObjectState state = state(OPM);
        assertThat(state.velocity()).isEqualTo(new Vector3D(0, 7500, 1000));
        assertThat(state.rtnCovariance().orElseThrow().get(4, 1)).isCloseTo(12, within(1e-12));
        assertThat(parameters(state).dragAreaOverMass()).hasValueCloseTo(0.022, within(1e-15));
        assertThat(parameters(state).radiationAreaOverMass()).isEmpty();
        assertThat(state.attachments().get(BurnPlan.class).orElseThrow().burns())
                .containsExactly(
                        new Burn(state.epoch().shiftedBy(3600), 10, Burn.Axes.RTN, new Vector3D(0, 0.1, 0)),
                        new Burn(state.epoch().shiftedBy(7200), 0, Burn.Axes.INERTIAL, new Vector3D(2, 0, 0)));
    }

    @Test
    void opmAsXmlIsTheSame() {
        String xml = "<opm>" + Samples.toXml(OPM).replace("</body></cdm>", "</opm>");
        assertThat(state(xml)).isEqualTo(state(OPM));
    }

    @Test
    void vcmMapsItsElementsToRtn() {
        ObjectState state = state(VCM);
        assertThat(state.object()).isEqualTo(new SpaceObject("90001", "ALPHA", "2020-001A"));
        assertThat(new UtcTime(Samples.CONTEXT).format(state.epoch())).isEqualTo("2026-03-01T01:02:03.500000Z");
        Covariance rtn = state.rtnCovariance().orElseThrow();
        assertThat(Math.sqrt(rtn.get(0, 0))).isCloseTo(1.2 * 7 * 2 / 3, within(1e-3));
        assertThat(Math.sqrt(rtn.get(1, 1))).isCloseTo(1.2 * 7, within(1e-3));
        List<Double> drag =
                state.attachments().get(ParameterCovariance.class).orElseThrow().drag();
        assertThat(drag.get(1)).isCloseTo(1.44 * 0.35, within(1e-4));
        assertThat(drag.get(6)).isCloseTo(1.44 * 0.01, within(1e-12));
        assertThat(parameters(state).radiationAreaOverMass()).hasValue(0.01);
    }

    @Test
    void theRealVcmHasTheSigmasThatItStates() {
        Collected<OrbitData> found = Samples.sets(Source.of(SharedData.path("ephemeris/real/vcm_sample.txt")));
        Covariance rtn = ((ObjectState) Samples.onlyItem(found)).rtnCovariance().orElseThrow();
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(i -> Math.sqrt(rtn.get(i, i)))
                        .toArray())
                .containsExactly(new double[] {8.4, 40.2, 7.4}, within(0.06));
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void starlinkTakesItsIdentityFromTheFileName() {
        Ephemeris ephemeris = (Ephemeris) Samples.onlyItem(Samples.sets(Source.of(
                "a/MEME_44714_STARLINK-1008_0600000_Operational.txt", STARLINK.getBytes(StandardCharsets.UTF_8))));
        assertThat(ephemeris.object()).isEqualTo(new SpaceObject("44714", "STARLINK-1008", ""));
        assertThat(ephemeris.span().duration()).isEqualTo(60);
        assertThat(ephemeris.findings()).isEmpty();
        Covariance last = ephemeris.segments().get(0).covariances().get(1).covariance();
        assertThat(last.get(1, 1)).isCloseTo(9, within(1e-12));
        assertThat(last.get(5, 5)).isCloseTo(2.5e-5, within(1e-17));
    }

    @Test
    void aNumberThatLostItsExponentIsNeverUsed() {
        String opm = OPM.substring(0, OPM.indexOf("e-06\nMAN"));
        assertThat(Samples.onlyError(Samples.sets(Samples.source(opm))).key()).isEqualTo("message.cut-off");
        String vcm = VCM.substring(0, VCM.lastIndexOf("E-01"));
        assertThat(Samples.onlyError(Samples.sets(Samples.source(vcm))).key()).isEqualTo("vcm.covariance");
        Ephemeris cut = (Ephemeris)
                Samples.onlyItem(Samples.sets(Samples.source(STARLINK.substring(0, STARLINK.lastIndexOf("e-11")))));
        assertThat(cut.segments().get(0).states()).hasSize(1);
        assertThat(cut.findings()).extracting(Finding::key).contains("oem.short");
    }
}
