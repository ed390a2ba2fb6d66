package io.nearpass.pc.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.NearpassException;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.testing.SharedData;
import io.nearpass.testkit.Encounters;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class ApproximationsTest {
    private static final List<PcEstimator> EXPLICIT =
            List.of(new ExplicitRsw(), new ExplicitGeometry(), new ExplicitNtw());
    private static final List<PcEstimator> OF_THE_DISC = Stream.concat(
                    Stream.of(new Foster(), new Chan(), new Patera(), new Alfano(), new Laas(), new Alfriend()),
                    EXPLICIT.stream())
            .toList();
    private static final List<PcEstimator> ALL = Stream.concat(
                    Stream.of(new Disc(), new Square()), OF_THE_DISC.stream())
            .toList();

    private static double pc(PcEstimator estimator, Conjunction conjunction) {
        return estimator.estimate(conjunction, PcOptions.DEFAULT).value();
    }

    private static Optional<Finding.Severity> severity(PcEstimator estimator, Conjunction conjunction, String key) {
        return estimator.estimate(conjunction, PcOptions.DEFAULT).findings().stream()
                .filter(finding -> finding.key().equals(key))
                .map(Finding::severity)
                .findFirst();
    }

    private static Conjunction plane(Map<String, String> row) {
        double[] cells = Stream.of("miss_minor_m", "miss_major_m", "sigma_minor_m", "sigma_major_m", "hbr_m")
                .mapToDouble(column -> Double.parseDouble(row.get(column)))
                .toArray();
        return Conjunction.ofPlane(EncounterPlane.of(cells[0], cells[1], cells[2], cells[3], cells[4]));
    }

    @Test
    void everyReferenceRowIsRightOrFlaggedOrRefused() {
        for (Map<String, String> row : SharedData.table("pc/plane-cases.csv")) {
            double reference = Double.parseDouble(row.get("pc"));
            for (PcEstimator estimator : OF_THE_DISC) {
                try {
                    PcEstimate estimate = estimator.estimate(plane(row), PcOptions.DEFAULT);
                    double error = Math.abs(estimate.value() / reference - 1);
                    assertThat(error <= 0.01 || !estimate.findings().isEmpty())
                            .as("%s warns of %s", estimator, row)
                            .isTrue();
                    assertThat(error <= 0.1 || !estimate.valid())
                            .as("%s disowns %s", estimator, row)
                            .isTrue();
                } catch (NearpassException e) {
                    assertThat(e.key()).isEqualTo("approximation.failed");
                    assertThat(estimator)
                            .as("only Orekit's methods refuse")
                            .isInstanceOfAny(Patera.class, Alfano.class, Laas.class, Alfriend.class);
                }
            }
            assertThat(pc(new Square(), plane(row))).isGreaterThanOrEqualTo(reference * (1 - 1e-9));
        }
    }

    @Test
    void fosterResolvesDiscsOfUpToAHundredSigmas() {
        for (Map<String, String> row : SharedData.table("pc/plane-cases.csv")) {
            EncounterPlane plane = plane(row).encounterPlane();
            if (plane.radius() < 100 * plane.minorSigma()) {
                assertThat(pc(new Foster(), plane(row)))
                        .as("%s", row)
                        .isCloseTo(Double.parseDouble(row.get("pc")), withinPercentage(1e-3));
            }
        }
    }

    @Test
    void chanIsStableAtLargeArguments() {
        // The rim of a circle of 1e5 sigmas is straight, so a mean one sigma outside leaves a normal tail.
        Conjunction wide = Conjunction.ofPlane(EncounterPlane.of(100_001, 0, 1, 1, 100_000));
        assertThat(pc(new Chan(), wide)).isCloseTo(0.158655, withinPercentage(0.01));
    }

    @Test
    void explicitFormsReportEccentricity() {
        Conjunction eccentric = PublishedValuesTest.spaceStation();
        String key = "explicit.eccentricity";
        assertThat(severity(new ExplicitRsw(), eccentric, key)).contains(Finding.Severity.INVALID);
        assertThat(severity(new ExplicitRsw(), eccentric.swapped(), key)).contains(Finding.Severity.INVALID);
        assertThat(severity(new ExplicitGeometry(), eccentric, key)).contains(Finding.Severity.WARNING);
        assertThat(severity(new ExplicitNtw(), eccentric, key)).isEmpty();
        assertThat(severity(new ExplicitRsw(), Encounters.iridiumCosmos(), key)).isEmpty();
    }

    @Test
    void explicitFormsSayThatTheyIgnoreCorrelation() {
        double[][] shared = new double[6][6];
        shared[0][0] = 400;
        Conjunction independent = Encounters.iridiumCosmos();
        Conjunction correlated = independent.withCrossCovariance(CrossCovariance.inRtn(shared));
        for (PcEstimator form : EXPLICIT) {
            assertThat(pc(form, correlated)).isEqualTo(pc(form, independent));
            assertThat(severity(form, correlated, "explicit.cross-covariance")).contains(Finding.Severity.WARNING);
        }
    }

    private static Conjunction collinear(double secondarySpeed) {
        Covariance error = Covariance.ofRtnSigmas(100, 1000, 200);
        Vector3D position = new Vector3D(7e6, 0, 0);
        return Conjunction.of(
                Encounters.state("1", position, new Vector3D(0, 7546, 0)).withCovariance(error),
                Encounters.state("2", position, new Vector3D(0, secondarySpeed, 0))
                        .withCovariance(error),
                5);
    }

    @Test
    void headOnWithZeroMissGivesTheDensityTimesTheArea() {
        for (PcEstimator estimator :
                List.of(new Foster(), new Chan(), EXPLICIT.get(0), EXPLICIT.get(1), EXPLICIT.get(2))) {
            assertThat(pc(estimator, collinear(-7546))).isCloseTo(5.0 * 5 / (4 * 100 * 200), withinPercentage(0.1));
        }
    }

    @Test
    void zeroRelativeSpeedIsRefusedByName() {
        for (PcEstimator estimator : ALL) {
            assertThatExceptionOfType(NearpassException.class)
                    .isThrownBy(() -> pc(estimator, collinear(7546)))
                    .matches(e -> e.key().equals("encounter.no-plane"));
        }
    }

    @Property(seed = "1", tries = 50)
    void swappingTheObjectsChangesNothing(@ForAll long seed) {
        Conjunction conjunction = Encounters.straight(seed);
        for (PcEstimator estimator : ALL) {
            // The RSW form resolves the miss in the primary's axes, which differ from the secondary's by the miss.
            double percent = estimator instanceof ExplicitRsw ? 0.5 : 1e-4;
            assertThat(pc(estimator, conjunction.swapped()))
                    .as("%s", estimator)
                    .isCloseTo(pc(estimator, conjunction), withinPercentage(percent));
        }
    }

    @Property(seed = "1", tries = 50)
    void rotatingTheFrameChangesNothing(@ForAll long seed, @ForAll long rotation) {
        Conjunction conjunction = Encounters.straight(seed);
        for (PcEstimator estimator : ALL) {
            assertThat(pc(estimator, Encounters.rotated(conjunction, rotation)))
                    .as("%s", estimator)
                    .isCloseTo(pc(estimator, conjunction), withinPercentage(1e-4));
        }
    }

    @Property(seed = "1", tries = 50)
    void pcGrowsWithTheRadius(@ForAll long seed) {
        Conjunction conjunction = Encounters.straight(seed);
        Conjunction larger = conjunction.withHardBodyRadius(1.1 * conjunction.hardBodyRadius());
        for (PcEstimator estimator : ALL) {
            assertThat(pc(estimator, larger)).as("%s", estimator).isGreaterThan(pc(estimator, conjunction));
        }
    }
}
