package io.nearpass.covariance.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Attachments;
import io.nearpass.api.Finding;
import io.nearpass.api.covariance.CovarianceEstimate;
import io.nearpass.api.covariance.CovarianceQuery;
import io.nearpass.api.history.ErrorModels;
import io.nearpass.api.history.Realism;
import io.nearpass.api.history.Residual;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.ElementSets;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.astro.TabulatedTrajectory;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import io.nearpass.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class HistoryTest {
    private static final DataContext DATA = BuiltInData.newContext();
    private static final Histories SERVICE = new Histories(DATA, null, sets -> Optional.empty());
    private static final AbsoluteDate START =
            new AbsoluteDate(2026, 1, 1, DATA.getTimeScales().getUTC());
    private static final double DAY = 86_400;
    private static final double RADIUS = 7.2e6;
    private static final double MOTION = Math.sqrt(KeplerMotion.MU / Math.pow(RADIUS, 3));

    /** Returns sets of one polar orbit, each with an error of its own in phase. One in 40 is far off. */
    private static List<ElementSet> history(int count, double spacing, double sigma) {
        DoubleFunction<ElementSet> at = seconds -> {
            // SGP4's secular rates for this orbit, to the second order in J2.
            double k = 1.082616e-3 * Math.pow(6378135 / RADIUS, 2);
            return new ElementSet(
                    SpaceObject.of("1"),
                    START.shiftedBy(seconds),
                    MOTION,
                    1e-3,
                    Math.PI / 2,
                    0,
                    -0.75 * k * MOTION * seconds,
                    MOTION * seconds,
                    0);
        };
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    ElementSet set = at.apply((i + random.nextDouble(0.5)) * spacing);
                    double phase = (i % 40 == 20 ? 100 : random.nextGaussian()) * sigma / RADIUS;
                    return new ElementSet(
                            set.object(),
                            set.epoch(),
                            MOTION,
                            1e-3,
                            Math.PI / 2,
                            0,
                            set.argumentOfPerigee(),
                            set.meanAnomaly() + phase,
                            0);
                })
                .toList();
    }

    private static CovarianceEstimate covariance(ElementSet set, double age, ErrorModels models) {
        AbsoluteDate date = set.epoch().shiftedBy(age);
        PVCoordinates motion = ElementSets.propagator(set, DATA).getPVCoordinates(date);
        Frame teme = DATA.getFrames().getTEME();
        return new HistoryCovariance()
                .covariance(new CovarianceQuery(
                        ObjectState.of(set.object(), date, teme, motion.getPosition(), motion.getVelocity()),
                        Optional.of(new TabulatedTrajectory(set, teme, List.of(), List.of())),
                        Attachments.NONE.with(models)));
    }

    @Test
    void recoversAKnownErrorAmongOutliers() {
        List<ElementSet> sets = history(400, DAY / 2, 5000);
        CovarianceEstimate estimate = covariance(sets.get(399), DAY, SERVICE.onDemand(sets, 3 * DAY));

        // A residual holds the errors of two sets.
        assertThat(Math.sqrt(estimate.covariance().orElseThrow().get(1, 1)))
                .isCloseTo(5000 * Math.sqrt(2), withinPercentage(10));
    }

    @Test
    void eachLackHasItsReason() {
        assertThat(SERVICE.fit(history(9, DAY, 100), 3 * DAY).get(0).findings())
                .extracting(Finding::key)
                .containsExactly("history.short");
        assertThat(SERVICE.fit(history(50, 10 * DAY, 100), 3 * DAY).get(0).findings())
                .extracting(Finding::key)
                .startsWith("history.gaps");
        List<ElementSet> sets = history(40, DAY, 100);
        CovarianceEstimate late = covariance(sets.get(39), 4 * DAY, SERVICE.onDemand(sets, 3 * DAY));
        assertThat(late.covariance()).isEmpty();
        assertThat(late.findings()).extracting(Finding::key).containsExactly("history.outside-span");
    }

    @Test
    void anObjectWithoutHistoryGetsItsRegimesDefaultWithALabel() {
        CovarianceEstimate estimate = covariance(history(1, DAY, 0).get(0), DAY, ErrorModels.of(List.of()));
        assertThat(Math.sqrt(estimate.covariance().orElseThrow().get(1, 1))).isBetween(50.0, 5000.0);
        assertThat(estimate.findings()).extracting(Finding::key).containsExactly("covariance.regime-default");
    }

    private static Realism judged(double scale, double acceleration) {
        SplittableRandom random = new SplittableRandom(2);
        List<Residual> residuals = Stream.generate(() -> new Residual(
                        DAY,
                        new Vector3D(
                                        10 * random.nextGaussian(),
                                        100 * random.nextGaussian(),
                                        20 * random.nextGaussian())
                                .scalarMultiply(scale)
                                .add(1.5 * acceleration * DAY * DAY * random.nextGaussian(), Vector3D.PLUS_J),
                        Covariance.ofRtnSigmas(10, 100, 20)))
                .limit(20_000)
                .toList();
        return SERVICE.judge(SpaceObject.of("1"), residuals).realism().orElseThrow();
    }

    @Test
    void aRightCovarianceHasTheShortCoursesContainment() {
        Realism realism = judged(1, 0);
        assertThat(new double[] {realism.withinOne(), realism.withinTwo(), realism.withinThree()})
                .containsExactly(new double[] {0.199, 0.739, 0.971}, within(0.008));
        assertThat(realism.pValue()).isGreaterThan(0.05);
    }

    @Test
    void aWrongCovarianceGetsWhatWouldMendIt() {
        assertThat(judged(3, 0).scale()).isCloseTo(3, withinPercentage(2));
        assertThat(judged(3, 0).pValue()).isLessThan(1e-6);
        assertThat(judged(1, 1e-7).processNoise().orElseThrow()).isCloseTo(1e-7, withinPercentage(5));
    }

    @Test
    void modelsOfRealObjectsHoldInTheSecondHalfOfTheirHistories() throws IOException {
        Set<String> ids = Set.copyOf(Files.readAllLines(SharedData.path("history/uncontrolled.txt")));
        Collected<OrbitData> found = new Collected<>();
        new CatalogReader(DATA).read(Source.of(SharedData.path("history")), found);
        List<ElementSet> sets = found.items().stream()
                .map(ElementSet.class::cast)
                .filter(set -> ids.contains(set.object().id()))
                .toList();
        List<Realism> all = SERVICE.crossValidate(sets, 3 * DAY).stream()
                .flatMap(check -> check.realism().stream())
                .toList();
        assertThat(all).hasSizeGreaterThanOrEqualTo(90);
        assertThat(new Median()
                        .evaluate(all.stream().mapToDouble(Realism::withinThree).toArray()))
                .isBetween(0.9, 0.995);
        assertThat(new Median()
                        .evaluate(all.stream().mapToDouble(Realism::withinOne).toArray()))
                .isBetween(0.1, 0.45);
    }
}
