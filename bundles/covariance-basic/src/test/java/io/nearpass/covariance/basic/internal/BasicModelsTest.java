package io.nearpass.covariance.basic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.testkit.Encounters;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasicModelsTest {
    private final ObjectState state = Encounters.iridiumCosmos().primary();
    private final CovarianceQuery bare = new CovarianceQuery(state.withoutCovariance(), Optional.empty());

    @Test
    void messageGivesTheStatesOwnOrSaysThatThereIsNone() {
        MessageCovariance model = new MessageCovariance();
        assertThat(model.covariance(new CovarianceQuery(state, Optional.empty()))
                        .covariance())
                .isEqualTo(state.covariance());
        assertThat(model.covariance(bare).covariance()).isEmpty();
        assertThat(model.covariance(bare).findings()).extracting(Finding::key).containsExactly("covariance.missing");
    }

    @Test
    void fixedGivesItsSigmasAndSaysThatTheyAreAssumed() {
        CovarianceEstimate estimate = new FixedCovariance("10", "200", "30").covariance(bare);
        Covariance covariance = estimate.covariance().orElseThrow();
        assertThat(new double[] {covariance.get(0, 0), covariance.get(1, 1), covariance.get(2, 2)})
                .containsExactly(100, 40_000, 900);
        assertThat(estimate.findings()).extracting(Finding::key).containsExactly("covariance.assumed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-5", "1,5", "NaN", "1d", ""})
    void fixedNamesAMistypedSigma(String sigma) {
        CovarianceEstimate estimate = new FixedCovariance("10", sigma, "30").covariance(bare);
        assertThat(estimate.covariance()).isEmpty();
        assertThat(estimate.findings().get(0).message()).contains("sigma.intrack", "'" + sigma + "'");
    }
}
