package io.nearpass.covariance.propagation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CovarianceModel;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.covariance.DensityUncertainty;
import io.nearpass.api.covariance.ProcessNoise;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.DensitySensitivity;
import io.nearpass.api.orbit.Ephemeris;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.ParameterCovariance;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.CovarianceRoot;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.StateVectors;
import io.nearpass.astro.TabulatedTrajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.descriptive.MultivariateSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;

class ModelsTest {
    private static final CovarianceModel LINEAR = new LinearCovariance();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void numericalModelsAgreeWithMonteCarloAfterADay(int orbit) {
        CovarianceQuery query = Orbits.after(Orbits.DAY, Orbits.chen(orbit), Orbits.NUMERICAL);
        double[] sampled = Orbits.sigmas(new MonteCarloCovariance(), query);
        for (CovarianceModel model : List.of(LINEAR, new SigmaPointCovariance(), new CadetCovariance())) {
            Orbits.assertClose(Orbits.sigmas(model, query), sampled, 3);
        }
    }

    /** The reference draws plain samples and moves each by Kepler's equation. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void everyModelAgreesWithPlainSamplingUnderTwoBodyMotion(int orbit) {
        ObjectState start = Orbits.chen(orbit);
        ObjectState end = KeplerMotion.shifted(start, Orbits.DAY);
        SplittableRandom random = new SplittableRandom(orbit);
        DoubleFunction<Vector3D> error = sigma ->
                new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).scalarMultiply(sigma);
        MultivariateSummaryStatistics cloud = new MultivariateSummaryStatistics(3);
        for (int i = 0; i < 40_000; i++) {
            Vector3D moved = KeplerMotion.shifted(
                            start.position().add(error.apply(10)),
                            start.velocity().add(error.apply(0.01)),
                            Orbits.DAY)
                    .getPosition();
            cloud.addValue(end.axes().toLocal(moved.subtract(end.position())).toArray());
        }
        List<CovarianceModel> models = new ArrayList<>(List.of(
                LINEAR,
                new SigmaPointCovariance(),
                new CadetCovariance(),
                new MonteCarloCovariance(),
                new TschaunerHempelCovariance()));
        CovarianceQuery query = Orbits.after(Orbits.DAY, start, Orbits.KEPLERIAN);
        if (orbit == 2) {
            assertThat(new ClohessyWiltshireCovariance().covariance(query).findings())
                    .anyMatch(finding -> finding.severity() == Finding.Severity.INVALID);
        } else {
            models.add(new ClohessyWiltshireCovariance());
        }
        models.forEach(model -> Orbits.assertClose(Orbits.sigmas(model, query), cloud.getStandardDeviation(), 3));
    }

    /** The reference runs Orekit with all forces once for each initial error. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3})
    void linearAgreesWithWholePropagations(int orbit) {
        ObjectState start = Orbits.chen(orbit);
        CovarianceQuery query = Orbits.after(Orbits.DAY, start, Orbits.NUMERICAL);
        double[] variances = new double[3];
        for (int j = 0; j < 6; j++) {
            double[] moved = StateVectors.toArray(new PVCoordinates(start.position(), start.velocity()));
            moved[j] += j < 3 ? 10 : 0.01;
            ObjectState other = Orbits.tracked(
                    "1",
                    start.epoch(),
                    new PVCoordinates(StateVectors.vector(moved, 0), StateVectors.vector(moved, 3)),
                    0.02);
            double[] change = change(query, Orbits.after(Orbits.DAY, other, Orbits.NUMERICAL))
                    .toArray();
            Arrays.setAll(variances, i -> variances[i] + change[i] * change[i]);
        }
        Orbits.assertClose(
                Orbits.sigmas(LINEAR, query),
                Arrays.stream(variances).map(Math::sqrt).toArray(),
                2);
    }

    private static Vector3D change(CovarianceQuery from, CovarianceQuery to) {
        return from.state()
                .axes()
                .toLocal(to.state().position().subtract(from.state().position()));
    }

    @Test
    void theDensitySensitivityIsWhatMoreDragDoes() {
        ObjectState start = Orbits.tracked(
                "1", Orbits.EPOCH, new PVCoordinates(new Vector3D(6.8e6, 0, 0), new Vector3D(0, 4800, 5965)), 0.02);
        CovarianceQuery query = Orbits.after(Orbits.DAY, start, Orbits.NUMERICAL, new DensityUncertainty(0.2));
        double expected = 20
                * change(query, Orbits.after(Orbits.DAY, Orbits.withDrag(start, 0.021), Orbits.NUMERICAL))
                        .getY();
        DensitySensitivity g = LINEAR.covariance(query)
                .attachments()
                .get(DensitySensitivity.class)
                .orElseThrow();
        assertThat(g.position().getY()).isCloseTo(expected, withinPercentage(1));

        List<Double> drag = List.of(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.04);
        ObjectState uncertain = start.withAttachments(
                Attachments.NONE.with(new ParameterCovariance(drag, Collections.nCopies(8, 0.0))));
        Orbits.assertClose(
                Orbits.sigmas(LINEAR, Orbits.after(Orbits.DAY, uncertain, Orbits.NUMERICAL)),
                Orbits.sigmas(LINEAR, query),
                0.1);
    }

    /** A constant in-track acceleration a drifts by 3at²/2; white noise of density q has a variance of 3qt³. */
    @ParameterizedTest
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, 60, 5})
    void processNoiseGrowsAsTheoryHasIt(double correlationTime) {
        double a = 1e-6;
        double t = Orbits.DAY;
        ObjectState start = Orbits.chen(0);
        CovarianceQuery query = Orbits.after(
                t,
                start.withCovariance(start.covariance().orElseThrow().scaled(1e-6)),
                Orbits.KEPLERIAN,
                new ProcessNoise(new Vector3D(0, a, 0), correlationTime));
        double expected = Double.isInfinite(correlationTime)
                ? 1.5 * a * t * t
                : Math.sqrt(3 * 2 * a * a * correlationTime * t * t * t);
        assertThat(Orbits.sigmas(LINEAR, query)[1]).isCloseTo(expected, withinPercentage(1));
    }

    @Test
    void aCovarianceMadeFromPositionSigmasKeepsItsSizeAroundTheOrbit() {
        ObjectState start = Orbits.chen(0).withCovariance(Covariance.ofRtnSigmas(100, 1000, 200));
        for (double seconds = 0; seconds < 6000; seconds += 750) {
            Orbits.assertClose(
                    Orbits.sigmas(LINEAR, Orbits.after(seconds, start, Orbits.KEPLERIAN)),
                    new double[] {100, 1000, 200},
                    15);
        }
    }

    @Test
    void anEphemerisCovarianceFollowsTheTruthBetweenItsEpochs() {
        DoubleFunction<CovarianceQuery> at = seconds -> Orbits.after(seconds, Orbits.chen(0), Orbits.NUMERICAL);
        List<TimeStampedPVCoordinates> states = new ArrayList<>();
        List<Ephemeris.DatedCovariance> covariances = new ArrayList<>();
        for (double seconds : new double[] {9000, 9600}) {
            ObjectState state = at.apply(seconds).state();
            states.add(new TimeStampedPVCoordinates(state.epoch(), state.position(), state.velocity()));
            covariances.add(new Ephemeris.DatedCovariance(
                    state.epoch(),
                    LINEAR.covariance(at.apply(seconds)).covariance().orElseThrow()));
        }
        Function<List<Ephemeris.DatedCovariance>, CovarianceQuery> query = table -> new CovarianceQuery(
                at.apply(9200).state(),
                Optional.of(new TabulatedTrajectory(
                        new Ephemeris(
                                SpaceObject.of("1"),
                                Orbits.FRAME,
                                List.of(new Ephemeris.Segment(
                                        states, Ephemeris.Segment.of(states).useable(), table)),
                                List.of()),
                        Orbits.FRAME,
                        List.of(),
                        List.of())));
        EphemerisCovariance model = new EphemerisCovariance();
        Orbits.assertClose(Orbits.sigmas(model, query.apply(covariances)), Orbits.sigmas(LINEAR, at.apply(9200)), 1);
        Covariance blend =
                model.covariance(query.apply(covariances)).covariance().orElseThrow();
        assertThat(CovarianceRoot.of(blend.toArray()).clippedEigenvalue()).isEmpty();
        assertThat(model.covariance(query.apply(covariances.subList(0, 1))).findings())
                .extracting(Finding::key)
                .containsExactly("covariance.outside-span");
    }
}
