package io.nearpass.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.Finding;
import io.nearpass.api.Provider;
import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.AssessmentOptions;
import io.nearpass.api.engine.ProviderKind;
import io.nearpass.api.engine.RiskLevel;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcMethod;
import io.nearpass.api.pc.PcMethod.Model;
import io.nearpass.testkit.Encounters;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoPolicyTest {
    private static final Finding SLOW = Finding.invalid("encounter.slow", "too slow");

    @AutoClose
    private final Bench bench = new Bench();

    private void declare(String id, Model model, double cost, Supplier<PcEstimate> estimate) {
        bench.install(
                bench.whiteboard.estimators(),
                Map.of(Provider.ID, id, "service.ranking", -1, PcMethod.MODEL, model.name(), PcMethod.COST, cost),
                (conjunction, options) -> estimate.get());
    }

    private void declare(String id, Model model, double cost, double pc, Finding... findings) {
        declare(id, model, cost, () -> PcEstimate.of(pc).withFindings(List.of(findings)));
    }

    private Assessment assess() {
        return bench.engine.assess(Encounters.straight(1), AssessmentOptions.DEFAULT);
    }

    private static String chosen(Assessment assessment) {
        return assessment.provider(ProviderKind.ESTIMATOR).orElseThrow().id();
    }

    @ParameterizedTest
    @CsvSource({"1.0005e-6, plane", "1.01e-6, curved"})
    void takesThePlaneOnlyWhereItIsConfirmed(double curved, String expected) {
        declare("plane", Model.PLANE, 1, 1e-6);
        declare("dear", Model.CURVILINEAR, 50, 0.5);
        declare("curved", Model.CURVILINEAR, 10, curved);
        declare("general", Model.GENERAL, 100, 0.5);
        Assessment assessment = assess();
        assertThat(chosen(assessment)).isEqualTo(expected);
        assertThat(assessment.runs()).extracting(run -> run.provider().id()).containsExactly("plane", "curved");
        assertThat(assessment.planePc()).hasValue(1e-6);
        assertThat(assessment.findings()).isEmpty();
    }

    @Test
    void goesOnPastEstimatorsThatAreInvalidOrBrokenOrHung() {
        bench.engine.configure(() -> Bench.settings("", 0.5));
        declare("plane", Model.PLANE, 1, 1e-90);
        declare("curved", Model.CURVILINEAR, 10, 1e-90, SLOW);
        declare("broken", Model.GENERAL, 100, () -> PcEstimate.of(Double.NaN));
        declare("hung", Model.GENERAL, 200, () -> PcEstimate.of(Bench.hang()));
        declare("sound", Model.GENERAL, 300, 2e-5);
        Assessment assessment = assess();
        assertThat(chosen(assessment)).isEqualTo("sound");
        assertThat(assessment.reason()).contains("too slow");
        assertThat(assessment.findings()).extracting(Finding::key).containsExactly("provider.hung", "provider.failed");
    }

    @Test
    void warnsOfAMissingModelAndWorksOn() {
        declare("plane", Model.PLANE, 1, 1e-6);
        assertThat(chosen(assess())).isEqualTo("plane");
        assertThat(assess().findings()).extracting(Finding::key).contains("auto.missing", "auto.unconfirmed");
        declare("general", Model.GENERAL, 100, 3e-6);
        assertThat(chosen(assess())).isEqualTo("general");
        assertThat(assess().findings()).extracting(Finding::key).containsExactly("auto.missing");
    }

    @Test
    void neverPassesOffADoubtfulSmallValue() {
        declare("plane", Model.PLANE, 1, 1e-90);
        declare("curved", Model.CURVILINEAR, 10, 1e-90, SLOW);
        assertThat(assess().level()).isEqualTo(RiskLevel.UNKNOWN);
        assertThat(assess().error().orElseThrow().message()).contains("too slow");
        declare("bound", Model.GENERAL, 100, 1e-7, Finding.invalid(PcEstimate.UPPER_BOUND, "may be less"));
        assertThat(chosen(assess())).isEqualTo("bound");
        declare("loose", Model.GENERAL, 200, 2e-4, Finding.invalid(PcEstimate.UPPER_BOUND, "no hits"));
        assertThat(chosen(assess())).isEqualTo("bound");
    }

    @Test
    void undeclaredEstimatorIsALastResortAndLosesATieForTheDefault() {
        bench.estimator("stranger", 0, () -> 0.5);
        assertThat(assess().findings()).extracting(Finding::key).contains("auto.unconfirmed");
        declare("plane", Model.PLANE, 1, 1e-6);
        assertThat(chosen(assess())).isEqualTo("plane");
    }
}
