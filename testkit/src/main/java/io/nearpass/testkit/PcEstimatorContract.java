package io.nearpass.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.api.pc.PcOptions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What the engine relies on in a {@link PcEstimator}. An estimate must be right wherever it makes no reservation, that
 * is, has no finding above a note. {@link PcEstimate} itself refuses a value outside 0 to 1.
 */
@Timeout(300)
public abstract class PcEstimatorContract {
    private static final int CASES = 6;
    private static final double SMALL_RADIUS = 2;

    /** For subclasses. */
    protected PcEstimatorContract() {}

    /** Returns the estimator to test. */
    protected abstract PcEstimator estimator();

    /** Returns the share by which an estimate may differ from the truth, beside four standard errors. */
    protected double tolerance() {
        return 0.03;
    }

    /** Returns the options for every call. An estimator that samples may lower its precision here. */
    protected PcOptions options() {
        return PcOptions.DEFAULT;
    }

    /** Returns the Pc that the estimator aims at in a fast, straight encounter: by default, that of the disc. */
    protected double reference(EncounterPlane plane) {
        double sum = 0;
        int rings = 200;
        int spokes = 64;
        for (int i = 0; i < rings; i++) {
            double radius = plane.radius() * Math.sqrt((i + 0.5) / rings);
            for (int j = 0; j < spokes; j++) {
                double x = (radius * Math.cos(2 * Math.PI * j / spokes) - plane.minorMiss()) / plane.minorSigma();
                double y = (radius * Math.sin(2 * Math.PI * j / spokes) - plane.majorMiss()) / plane.majorSigma();
                sum += Math.exp(-(x * x + y * y) / 2);
            }
        }
        return sum / (rings * spokes) * plane.radius() * plane.radius() / (2 * plane.minorSigma() * plane.majorSigma());
    }

    @Test
    void agreesWithTheReferenceWhereItMakesNoReservation() {
        PcEstimator estimator = estimator();
        int claims = 0;
        for (Conjunction conjunction : easyCases()) {
            Optional<PcEstimate> estimate = estimate(estimator, conjunction).filter(PcEstimatorContract::unreserved);
            if (estimate.isPresent()) {
                claims++;
                assertClose(PcEstimate.of(reference(conjunction.encounterPlane())), estimate.get());
            }
        }
        assertTrue(claims > 0, "the estimator stands by none of its values, even for fast and well-tracked encounters");
    }

    @Test
    void dependsOnNeitherTheAxesNorWhichObjectIsPrimary() {
        PcEstimator estimator = estimator();
        for (Conjunction conjunction : easyCases()) {
            Optional<PcEstimate> given = estimate(estimator, conjunction).filter(PcEstimatorContract::unreserved);
            Optional<PcEstimate> other = estimate(estimator, Encounters.rotated(conjunction.swapped(), 1));
            given.ifPresent(expected -> assertClose(expected, other.orElseThrow()));
        }
    }

    @Test
    void growsWithTheRadius() {
        PcEstimator estimator = estimator();
        Conjunction small = Encounters.straight(0).withHardBodyRadius(SMALL_RADIUS);
        assertTrue(estimator
                        .estimate(small.withHardBodyRadius(2 * SMALL_RADIUS), options())
                        .value()
                > estimator.estimate(small, options()).value());
    }

    @Test
    void givesTheSameOnEveryThread() throws InterruptedException, ExecutionException {
        PcEstimator estimator = estimator();
        Checks.sameAcrossThreads(
                easyCases().subList(0, 4),
                conjunction -> estimate(estimator, conjunction).map(PcEstimate::value));
    }

    @Test
    void givesAValueOrAReasonForDegenerateInput() {
        PcEstimator estimator = estimator();
        Conjunction usual = Encounters.straight(1);
        ObjectState primary = usual.primary();
        ObjectState onTop = Encounters.state(
                        "2", primary.position(), usual.secondary().velocity())
                .withCovariance(usual.secondary().covariance().orElseThrow());
        Covariance line = Covariance.ofRtnSigmas(0, 300, 0);
        List<Conjunction> hits = List.of(
                Conjunction.of(primary, onTop, 10),
                Conjunction.of(primary, primary, 10),
                Conjunction.of(primary.withCovariance(line), onTop.withCovariance(line), 10),
                usual.withHardBodyRadius(5000));
        for (Conjunction conjunction : hits) {
            estimate(estimator, conjunction)
                    .filter(PcEstimatorContract::unreserved)
                    .ifPresent(estimate -> assertFalse(estimate.value() == 0, "Pc is 0 though the objects overlap"));
        }
    }

    private static List<Conjunction> easyCases() {
        return LongStream.range(0, CASES)
                .mapToObj(Encounters::straight)
                .flatMap(conjunction -> Stream.of(conjunction, conjunction.withHardBodyRadius(SMALL_RADIUS)))
                .toList();
    }

    private Optional<PcEstimate> estimate(PcEstimator estimator, Conjunction conjunction) {
        return estimator.objection(conjunction, options()).isPresent()
                ? Optional.empty()
                : Checks.resultOrReason(() -> estimator.estimate(conjunction, options()));
    }

    private static boolean unreserved(PcEstimate estimate) {
        return estimate.findings().stream().allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    }

    private void assertClose(PcEstimate expected, PcEstimate actual) {
        double error = Math.hypot(
                expected.standardError().orElse(0), actual.standardError().orElse(0));
        assertEquals(expected.value(), actual.value(), tolerance() * expected.value() + 4 * error);
    }
}
