package io.nearpass.covariance.correlation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Attachments;
import io.nearpass.api.covariance.CorrelationEstimate;
import io.nearpass.api.covariance.CorrelationModel;
import io.nearpass.api.covariance.CorrelationQuery;
import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.api.pc.CrossCovariance;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.CovarianceRoot;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.StateVectors;
import io.nearpass.formats.CdmReader;
import io.nearpass.testing.SharedData;
import io.nearpass.testkit.Encounters;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTest {
    private static ConjunctionMessage read(String name) {
        return new CdmReader(BuiltInData.newContext()).readOne(SharedData.path(name));
    }

    private static Conjunction correlated(CorrelationModel model, Conjunction conjunction, Attachments inputs) {
        return conjunction.withCrossCovariance(model.correlation(new CorrelationQuery(conjunction, inputs))
                .crossCovariance()
                .orElseThrow());
    }

    private static double disc(Conjunction conjunction) {
        return DiscIntegral.of(conjunction.encounterPlane());
    }

    @Test
    void densityMatchesTheReferenceOnAllRealCases() {
        assertThat(SharedData.table("pc/cara/expected.csv")).hasSize(35).allSatisfy(row -> {
            ConjunctionMessage message = read("pc/cara/" + row.get("file"));
            Conjunction given =
                    Conjunction.of(message.primary(), message.secondary(), Double.parseDouble(row.get("hbr_m")));
            assertThat(disc(correlated(new DensityCorrelation(), given, Attachments.NONE)))
                    .isCloseTo(Double.parseDouble(row.get("pc_2d_density_correlated")), withinPercentage(1e-3));
        });
    }

    @Test
    void edrGivesTheRealSensitivity() {
        ObjectState yam = read("cdm/cspoc/yam2_vs_15331.kvn").primary();
        DensitySensitivity real =
                yam.attachments().get(DensitySensitivity.class).orElseThrow();
        DensitySensitivity made =
                EdrCorrelation.sensitivity(yam, Optional.empty(), 0.2).orElseThrow();
        assertThat(made.position().distance(real.position()))
                .isLessThan(0.2 * real.position().getNorm());
        assertThat(made.velocity().distance(real.velocity()))
                .isLessThan(0.2 * real.velocity().getNorm());
    }

    @ParameterizedTest
    @CsvSource({"0.1, false", "0.9, true"})
    void edrIsShrunkOnlyWhereTheCovariancesHaveNoRoom(double sigma, boolean shrunk) {
        ConjunctionMessage message = read("cdm/cspoc/yam2_vs_15331.kvn");
        Conjunction given = Conjunction.of(message.primary(), message.secondary(), 10);
        CorrelationEstimate estimate = new EdrCorrelation("0.1")
                .correlation(new CorrelationQuery(given, Attachments.NONE.with(new DensityUncertainty(sigma))));
        assertThat(estimate.findings().stream().anyMatch(f -> f.key().equals("correlation.shrunk")))
                .isEqualTo(shrunk);
        double[][] joint = given.withCrossCovariance(estimate.crossCovariance().orElseThrow())
                .jointCovariance();
        assertThat(CovarianceRoot.of(joint).clippedEigenvalue().orElse(0)).isGreaterThan(-1e-9);
    }

    @Test
    void aMessageWithoutTheDataStaysIndependent() {
        CorrelationQuery query = new CorrelationQuery(Encounters.straight(1), Attachments.NONE);
        assertThat(List.of(new DensityCorrelation(), new EdrCorrelation("0.1")))
                .allSatisfy(model ->
                        assertThat(model.correlation(query).crossCovariance()).isEmpty());
    }

    /**
     * Coppola et al. 2004, tables 2 and 4. Each object has the whole of the published covariance, and half of it is
     * shared, so only eq. 2 gives the published one back.
     */
    @ParameterizedTest
    @CsvSource({
        "70.0, 0.028, 0.41, 1.1, 35.0, 3.4e-4",
        "15.2, 0.131, 1.98, 2.68, 10.4, 2.3e-3",
        "9.8, 0.204, 1.83, 2.12, 5.7, 6.5e-3",
        "9.33, 0.214, 2.89, 1.58, 2.6, 2.7e-3",
        "9.33, 0.214, 2.89, 1.63, -1.3, 2.9e-3"
    })
    void explicitGivesCoppolasValues(double minor, double h, double m, double aspect, double degrees, double pc) {
        double angle = Math.toRadians(degrees);
        Conjunction half = Conjunction.ofPlane(EncounterPlane.of(
                m * minor * Math.sin(angle), m * minor * Math.cos(angle), minor, aspect * minor, h * minor));
        RealMatrix shared =
                StateVectors.matrix(half.primary().inertialCovariance().orElseThrow());
        RealMatrix cross = rotation(half.primary()).multiply(shared).multiplyTransposed(rotation(half.secondary()));
        Conjunction whole = Conjunction.of(doubled(half.primary()), doubled(half.secondary()), h * minor);
        Attachments inputs = Attachments.NONE.with(CrossCovariance.inRtn(cross.getData()));
        assertThat(disc(correlated(new ExplicitCorrelation(), whole, inputs))).isCloseTo(pc, withinPercentage(3));
    }

    private static RealMatrix rotation(ObjectState state) {
        return StateVectors.toLocal(state.axes()).getSubMatrix(0, 2, 0, 2);
    }

    private static ObjectState doubled(ObjectState state) {
        return state.withCovariance(state.covariance().orElseThrow().scaled(Math.sqrt(2)));
    }

    @Property(seed = "1", tries = 50)
    void explicitTakesAPossibleCorrelationAndRefusesAnImpossibleOne(@ForAll long seed) {
        Conjunction given = Encounters.straight(seed);
        double most = Math.sqrt(given.primary().rtnCovariance().orElseThrow().get(1, 1)
                * given.secondary().rtnCovariance().orElseThrow().get(1, 1));
        DoubleFunction<Conjunction> with = share -> correlated(
                new ExplicitCorrelation(), given, Attachments.NONE.with(CrossCovariance.inRtn(new double[][] {
                    {0, 0, 0}, {0, share * most, 0}, {0, 0, 0}
                })));
        assertThat(CovarianceRoot.of(with.apply(0.9).jointCovariance()).clippedEigenvalue())
                .isEmpty();
        assertThatThrownBy(() -> with.apply(1.01)).hasMessageContaining("negative eigenvalue");
    }
}
