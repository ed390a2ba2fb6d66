package io.nearpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.api.pc.PcEstimate;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.cdm.Cdm;
import org.orekit.files.ccsds.ndm.cdm.CdmData;
import org.orekit.frames.Frame;
import org.orekit.ssa.collision.shorttermencounter.probability.twod.Patera2005;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;

class CdmWriterTest {
    private static final MessageHeader HEADER =
            new MessageHeader(Optional.empty(), Optional.empty(), Optional.empty(), Optional.of("FOSTER-1992"));
    private static final ConjunctionMessage SAMPLE = Samples.cdm(Samples.KVN);
    private static final Frame TEME = Samples.CONTEXT.getFrames().getTEME();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isReadBackToTheSamePcByUsAndOrekit(boolean xml) {
        Conjunction original = Conjunction.of(SAMPLE.primary().inFrame(TEME), SAMPLE.secondary(), 12.345678);
        String text = write(original, xml);
        ConjunctionMessage ours = Samples.cdm(text);
        Cdm theirs = orekit(text);
        double radius = ours.hardBodyRadius().orElseThrow();
        assertThat(radius).isEqualTo(12.345678);
        assertThat(ours.findings()).allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
        assertThat(theirs.getRelativeMetadata().getCollisionProbability()).isEqualTo(1.25e-4);
        assertThat(theirs.getMetadataObject1().getRefFrame().getName()).isEqualTo("EME2000");
        assertThat(pc(original)).isPositive();
        for (Conjunction read : List.of(
                Conjunction.of(ours.primary(), ours.secondary(), radius),
                Conjunction.of(
                        state(theirs, theirs.getDataObject1()), state(theirs, theirs.getDataObject2()), radius))) {
            assertThat(pc(read) / pc(original)).isCloseTo(1, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void marksMissingCovariancesAndKeepsNamesAsText(boolean xml) {
        ObjectState first = SAMPLE.primary();
        SpaceObject named = new SpaceObject("7", "É&B\nX = 1 <cdm > ccsds_cdm [km]", "");
        String text = write(
                Conjunction.of(
                        ObjectState.of(named, first.epoch(), first.frame(), first.position(), first.velocity()),
                        SAMPLE.secondary().withCovariance(Covariance.ofRtnSigmas(1, 2, 3)),
                        5),
                xml);
        ConjunctionMessage ours = Samples.cdm(text);
        assertThat(ours.primary().covariance()).isEmpty();
        assertThat(ours.secondary().covariance()).contains(Covariance.ofRtnSigmas(1, 2, 3));
        assertThat(ours.primary().object().name())
                .isEqualTo("E&B X = 1 (cdm ) ccsds cdm (km)")
                .isEqualTo(orekit(text).getMetadataObject1().getObjectName());
        assertThat(orekit(text).getDataObject1().getRTNCovarianceBlock().getCrr())
                .isEqualTo(63_781_370.0 * 63_781_370);
    }

    private static String write(Conjunction conjunction, boolean xml) {
        CdmWriter writer = new CdmWriter(Samples.CONTEXT);
        Optional<PcEstimate> pc = Optional.of(PcEstimate.of(1.25e-4));
        return xml ? writer.xml(conjunction, pc, HEADER) : writer.kvn(conjunction, pc, HEADER);
    }

    /** Orekit's parser asks for the Earth as a body, though only for its name, and no planetary data are at hand. */
    private static Cdm orekit(String text) {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        context.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)));
        CelestialBody earth = (CelestialBody) Proxy.newProxyInstance(
                CelestialBody.class.getClassLoader(),
                new Class<?>[] {CelestialBody.class},
                (self, method, arguments) -> method.getName().equals("getName") ? "Earth" : null);
        context.getCelestialBodies().addCelestialBodyLoader("Earth", name -> earth);
        return new ParserBuilder(context)
                .buildCdmParser()
                .parseMessage(new DataSource("written", (DataSource.StreamOpener)
                        () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII))));
    }

    private static ObjectState state(Cdm cdm, CdmData data) {
        double[][] matrix = data.getRTNCovarianceBlock()
                .getRTNCovarianceMatrix()
                .getSubMatrix(0, 5, 0, 5)
                .getData();
        return ObjectState.of(
                        SpaceObject.of("1"),
                        cdm.getRelativeMetadata().getTca(),
                        Samples.CONTEXT.getFrames().getEME2000(),
                        data.getStateVectorBlock().getPositionVector(),
                        data.getStateVectorBlock().getVelocityVector())
                .withCovariance(Covariance.inRtn(matrix));
    }

    private static double pc(Conjunction conjunction) {
        EncounterPlane plane = conjunction.encounterPlane();
        return new Patera2005()
                .compute(plane.minorMiss(), plane.majorMiss(), plane.minorSigma(), plane.majorSigma(), plane.radius())
                .getValue();
    }
}
