package io.nearpass.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.engine.UnknownProviderException;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimator;
import io.nearpass.testkit.Encounters;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
    private static final Conjunction CONJUNCTION = Encounters.iridiumCosmos();

    @AutoClose
    private final Bench bench = new Bench();

    private Assessment assess(AssessmentOptions.Builder options) {
        return bench.engine.assess(Bench.message(CONJUNCTION), options.build());
    }

    private Assessment assess() {
        return assess(AssessmentOptions.builder());
    }

    private static String estimator(Assessment assessment) {
        return assessment.provider(ProviderKind.ESTIMATOR).orElseThrow().id();
    }

    @ParameterizedTest
    @CsvSource({"1e-4, RED", "9.9e-5, YELLOW", "1e-5, YELLOW", "9.9e-6, GREEN"})
    void levelFollowsTheThresholds(double pc, RiskLevel level) {
        bench.estimator("a", 0, () -> pc);
        assertThat(assess().level()).isEqualTo(level);
    }

    @Test
    void configuredDefaultBeatsRankingAndIsNeverReplacedSilently() {
        bench.estimator("high", 5, () -> 0.1);
        Installed<PcEstimator> low = bench.estimator("low", 1, () -> 0.2);
        assertThat(estimator(assess())).isEqualTo("high");
        bench.engine.configure(() -> Bench.settings("low", 60));
        assertThat(estimator(assess())).isEqualTo("low");
        bench.whiteboard.estimators().remove(low);
        assertThat(estimator(assess())).isEqualTo("high");
        assertThat(assess().findings()).extracting(Finding::key).contains("provider.default-missing");
    }

    @Test
    void unknownIdListsThosePresent() {
        bench.estimator("b", 0, () -> 0.1);
        bench.estimator("a", 0, () -> 0.1);
        assertThatThrownBy(() -> assess(AssessmentOptions.builder().estimator("c")))
                .isInstanceOf(UnknownProviderException.class)
                .hasMessage("unknown estimator 'c'; installed: a, auto, b");
    }

    @Test
    void removingAProviderLeavesItsReplacement() {
        Installed<PcEstimator> old = bench.estimator("a", 0, () -> 0.1);
        bench.estimator("a", 0, () -> 0.2);
        bench.whiteboard.estimators().remove(old);
        assertThat(assess().pc().orElseThrow().value()).isEqualTo(0.2);
    }

    @Test
    void successorRedoesTheWorkOfAProviderThatLeavesInMidCall() {
        bench.estimator("stays", 0, () -> 0.3);
        AtomicReference<Installed<PcEstimator>> leaving = new AtomicReference<>();
        leaving.set(bench.estimator("leaves", 1, () -> {
            bench.whiteboard.estimators().remove(leaving.get());
            throw new NoClassDefFoundError("gone");
        }));
        Assessment assessment = assess();
        assertThat(estimator(assessment)).isEqualTo("stays");
        assertThat(assessment.pc().orElseThrow().value()).isEqualTo(0.3);
    }

    @Test
    void providerThatCannotBeActivatedHarmsNothingElse() {
        bench.estimator("sound", 0, () -> 0.3);
        bench.install(bench.whiteboard.estimators(), "stillborn", 1, null);
        assertThat(estimator(assess())).isEqualTo("sound");
    }

    @Test
    void notANumberFailsOnlyItsItem() {
        bench.estimator("broken", 1, () -> Double.NaN);
        Assessment assessment = assess();
        assertThat(assessment.level()).isEqualTo(RiskLevel.UNKNOWN);
        assertThat(assessment.error().orElseThrow().message()).contains("estimator 'broken' failed", "NaN");
        assertThat(assessment.maximumPc().kind()).isEqualTo(MaximumPc.Kind.COVARIANCE_SCALE);
    }

    @Test
    void hungProviderIsSetAside() {
        bench.estimator("sound", 0, () -> 0.3);
        bench.estimator("stuck", 1, Bench::hang);
        bench.engine.configure(() -> Bench.settings("", 0.5));
        assertThat(assess().error().orElseThrow().key()).isEqualTo("provider.hung");
        assertThat(estimator(assess())).isEqualTo("sound");
        assertThat(assess(AssessmentOptions.builder().estimator("stuck"))
                        .error()
                        .orElseThrow()
                        .key())
                .isEqualTo("provider.set-aside");
    }

    @Test
    void radiusIsTheUsersThenTheMessagesThenADefaultWithAWarning() {
        bench.estimator("a", 0, () -> 0.1);
        ConjunctionMessage stated = new ConjunctionMessage(
                "test",
                CONJUNCTION.primary(),
                CONJUNCTION.secondary(),
                OptionalDouble.of(7),
                OptionalDouble.empty(),
                List.of(),
                Attachments.NONE);
        AssessmentOptions users = AssessmentOptions.builder().hardBodyRadius(3).build();
        assertThat(bench.engine.assess(stated, users).conjunction().hardBodyRadius())
                .isEqualTo(3);
        assertThat(bench.engine
                        .assess(stated, AssessmentOptions.DEFAULT)
                        .conjunction()
                        .hardBodyRadius())
                .isEqualTo(7);
        assertThat(assess().conjunction().hardBodyRadius()).isEqualTo(20);
        assertThat(assess().findings()).extracting(Finding::key).contains("radius.default");
    }

    @ParameterizedTest
    @CsvSource({"0, covariance.zero", "6.378137e7, covariance.placeholder"})
    void unusableCovarianceGivesAReasonAndTheMaximumButNoPc(double sigma, String key) {
        bench.estimator("a", 0, () -> 0);
        Covariance unusable = Covariance.ofRtnSigmas(sigma, sigma, sigma);
        Conjunction conjunction = Conjunction.of(
                CONJUNCTION.primary().withCovariance(unusable),
                CONJUNCTION.secondary().withCovariance(unusable),
                10);
        Assessment assessment = bench.engine.assess(conjunction, AssessmentOptions.DEFAULT);
        assertThat(assessment.pc()).isEmpty();
        assertThat(assessment.error().orElseThrow().key()).isEqualTo(key);
        assertThat(assessment.maximumPc().kind()).isEqualTo(MaximumPc.Kind.ANY_COVARIANCE);
        assertThat(assessment.maximumPc().value()).isCloseTo(6.933103e-3, withinPercentage(0.01));
        assertThat(assessment.reaches(1e-3)).isTrue();
    }

    @Test
    void inputThatMayBeWrongByAnyAmountGivesNoPc() {
        bench.estimator("a", 0, () -> 1e-9);
        Finding flaw = Finding.invalid("frame.mixed", "one state may be misplaced");
        ConjunctionMessage flawed = new ConjunctionMessage(
                "test",
                CONJUNCTION.primary(),
                CONJUNCTION.secondary(),
                OptionalDouble.of(7),
                OptionalDouble.empty(),
                List.of(flaw),
                Attachments.NONE);
        assertThat(bench.engine.assess(flawed, AssessmentOptions.DEFAULT).error())
                .contains(flaw);
    }

    @Test
    void indefiniteCovarianceNeverShowsThatPcIsZero() {
        bench.estimator("a", 0, () -> 0);
        Covariance indefinite = Covariance.inRtn(new double[][] {{100}, {500, 100}, {0, 0, 100}});
        Conjunction conjunction =
                Conjunction.of(CONJUNCTION.primary().withCovariance(indefinite), CONJUNCTION.secondary(), 10);
        assertThat(bench.engine.assess(conjunction, AssessmentOptions.DEFAULT).level())
                .isEqualTo(RiskLevel.UNKNOWN);
    }
}
