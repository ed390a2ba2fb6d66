package io.nearpass.anomaly.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.anomaly.Anomaly;
import io.nearpass.api.anomaly.AnomalyDetector;
import io.nearpass.api.anomaly.AnomalyOptions;
import io.nearpass.api.anomaly.Detectability;
import io.nearpass.api.anomaly.Detection;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.astro.BuiltInData;
import io.nearpass.astro.KeplerMotion;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

class DetectorsTest {
    private static final DataContext DATA = BuiltInData.newContext();
    private static final double LOW = 7.0e6;
    private static final double SPEED = Math.sqrt(KeplerMotion.MU / LOW);
    private static final AnomalyDetector AUTO = new RobustDetector();

    /** Returns about a set a day, with noises of 0.5 m and 1e-5 rad on a height and a tilt that depend on the day. */
    private static List<ElementSet> history(
            long seed, int count, DoubleUnaryOperator height, DoubleUnaryOperator tilt) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    double day = k + random.nextDouble(0.3);
                    double axis = LOW + height.applyAsDouble(day) + 0.5 * random.nextGaussian();
                    double inclination = 1 + tilt.applyAsDouble(day) + 1e-5 * random.nextGaussian();
                    return set(day, axis, inclination, 0);
                })
                .toList();
    }

    private static ElementSet set(double day, double axis, double inclination, double anomaly) {
        return new ElementSet(
                SpaceObject.of("1"),
                AbsoluteDate.ARBITRARY_EPOCH.shiftedBy(day * 86_400),
                Math.sqrt(KeplerMotion.MU / Math.pow(axis, 3)),
                1e-3,
                inclination,
                Math.PI / 2,
                0,
                anomaly,
                0);
    }

    private static List<Anomaly> found(AnomalyDetector detector, List<ElementSet> sets) {
        return detector.detect(sets, AnomalyOptions.DEFAULT).anomalies();
    }

    private static double day(Anomaly anomaly) {
        return anomaly.time().durationFrom(AbsoluteDate.ARBITRARY_EPOCH) / 86_400;
    }

    @Property(seed = "1", tries = 30)
    void injectedBurnsAreRecoveredWithTheirDeltaV(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] burns = {random.nextDouble(0.005, 0.5), -random.nextDouble(0.02, 0.5), random.nextDouble(3, 10)};
        List<ElementSet> sets = history(
                seed,
                200,
                day -> -day + 2 * LOW / SPEED * ((day > 50.5 ? burns[0] : 0) + (day > 100.5 ? burns[1] : 0)),
                day -> day > 150.5 ? burns[2] / SPEED : 0);
        List<Anomaly> found = found(AUTO, sets).stream()
                .filter(anomaly -> anomaly.score() > 6)
                .toList();
        assertThat(found)
                .extracting(Anomaly::kind)
                .containsExactly(Anomaly.Kind.IN_PLANE, Anomaly.Kind.IN_PLANE, Anomaly.Kind.OUT_OF_PLANE);
        for (int i = 0; i < burns.length; i++) {
            assertThat(day(found.get(i))).isCloseTo(50.5 + 50 * i, within(0.5));
            assertThat(found.get(i).deltaV()).isCloseTo(Math.abs(burns[i]), withinPercentage(20));
        }
    }

    @Test
    void aBadSetAStormAGapAndGrowingNoiseAreNoManoeuvres() {
        SplittableRandom noise = new SplittableRandom(5);
        List<ElementSet> sets = new ArrayList<>(history(
                1,
                900,
                day -> -10 * day - 40 * Math.max(0, Math.min(3, day - 100)) + day / 200 * noise.nextGaussian(),
                day -> 0));
        sets.set(50, set(50.2, LOW + 5000, 1, 0));
        sets.subList(200, 240).clear();
        assertThat(found(AUTO, sets))
                .extracting(Anomaly::kind, anomaly -> Math.round(day(anomaly) / 10))
                .containsExactly(tuple(Anomaly.Kind.BAD_ELEMENT_SET, 5L), tuple(Anomaly.Kind.DRAG_CHANGE, 10L));
    }

    @Test
    void weeklyStationKeepingIsFoundBurnByBurn() {
        List<ElementSet> sets = history(1, 140, day -> -10 * ((day + 6.5) % 7), day -> 0);
        assertThat(found(AUTO, sets))
                .hasSizeBetween(19, 20)
                .allSatisfy(burn -> assertThat(burn.deltaSemiMajorAxis()).isCloseTo(70, withinPercentage(20)));
    }

    @Test
    void monthsOfThrustAreOneEvent() {
        List<ElementSet> sets = history(1, 300, day -> -day + 2000 * Math.max(0, Math.min(90, day - 100)), day -> 0);
        assertThat(found(AUTO, sets)).singleElement().satisfies(climb -> {
            assertThat(climb.bracket().duration() / 86_400).isCloseTo(90, within(2.0));
            assertThat(climb.deltaV())
                    .isCloseTo(SPEED - Math.sqrt(KeplerMotion.MU / (LOW + 180e3)), withinPercentage(5));
        });
    }

    @Test
    void aJumpInTheLastSetAwaitsTheNext() {
        DoubleUnaryOperator height = day -> day > 58.5 ? 500 : 0;
        Detection alone = AUTO.detect(history(1, 60, height, day -> 0), AnomalyOptions.DEFAULT);
        assertThat(alone.anomalies()).isEmpty();
        assertThat(alone.findings()).extracting(Finding::key).containsExactly(Detection.UNCONFIRMED);
        assertThat(found(AUTO, history(1, 61, height, day -> 0))).hasSize(1);
    }

    @Test
    void aShortHistoryIsRefused() {
        assertThatThrownBy(() -> found(AUTO, history(1, 14, day -> 0, day -> 0)))
                .hasMessageContaining("too short");
    }

    @Test
    void falseAlarmsOnGaussianNoiseAreAsPredicted() {
        List<ElementSet> sets = history(1, 40_000, day -> 0, day -> 0);
        ToDoubleFunction<AnomalyDetector> ratio = detector -> {
            Detection detection = detector.detect(sets, AnomalyOptions.DEFAULT.withThreshold(3));
            return detection.anomalies().size()
                    / (detection.detectability().orElseThrow().falseAlarm() * sets.size());
        };
        assertThat(ratio.applyAsDouble(new MovingWindowDetector())).isCloseTo(1, within(0.2));
        // Its flagged sets come in runs, each of which is one event.
        assertThat(ratio.applyAsDouble(AUTO)).isBetween(0.5, 1.5);
        // Chen et al. 2017, 7.5.2.
        assertThat(DispersionDetector.falseAlarm(3, 300)).isCloseTo(0.01187, within(1e-5));
        assertThat(DispersionDetector.falseAlarm(1, 300)).isCloseTo(0.6070, within(1e-4));
    }

    @Test
    void theSmallestDetectableStepIsMissedAsOftenAsPredicted() {
        Detectability known = AUTO.detect(history(0, 300, day -> 0, day -> 0), AnomalyOptions.DEFAULT)
                .detectability()
                .orElseThrow();
        assertThat(known.missedAlarm(known.smallestStep(0.05))).isCloseTo(0.05, within(1e-6));
        double step = known.smallestStep(0.05) * known.semiMajorAxisSigma();
        assertThat(LongStream.rangeClosed(1, 200)
                        .filter(seed ->
                                found(AUTO, history(seed, 300, day -> day > 150.5 ? step : 0, day -> 0)).stream()
                                        .noneMatch(anomaly -> Math.abs(day(anomaly) - 150) < 4))
                        .count())
                .isLessThanOrEqualTo(20);
    }

    @Test
    void theBooksMethodsFindALargeBurn() {
        List<ElementSet> sets = history(1, 400, day -> day > 200.5 ? 300 : 0, day -> 0);
        for (AnomalyDetector detector : List.of(new MovingWindowDetector(), new PredictionDetector(DATA))) {
            assertThat(found(detector, sets)).isNotEmpty().allMatch(anomaly -> Math.abs(day(anomaly) - 202) < 6);
        }
        assertThatThrownBy(() -> found(new GeoDriftDetector(DATA), sets)).hasMessageContaining("geostationary");
    }

    @Test
    void geoDriftFindsAnInclinationBurn() {
        SplittableRandom random = new SplittableRandom(1);
        List<ElementSet> sets = IntStream.range(0, 1500)
                .mapToObj(day -> set(
                        day,
                        42_164_660 + 20 * random.nextGaussian(),
                        Math.toRadians(1 + 0.85 * day / 365.25 - (day > 700 ? 0.5 : 0)),
                        Math.toRadians(360.985647 * day + 0.002 * random.nextGaussian())))
                .toList();
        assertThat(found(new GeoDriftDetector(DATA), sets)).singleElement().satisfies(burn -> {
            assertThat(burn.kind()).isEqualTo(Anomaly.Kind.OUT_OF_PLANE);
            assertThat(burn.deltaV()).isCloseTo(3075 * Math.toRadians(0.5), withinPercentage(20));
        });
    }

    /** The reference solves the spline's normal equations as a dense matrix. */
    @Property(seed = "1", tries = 20)
    void theSplineSolvesItsNormalEquations(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 9;
        double[] x = IntStream.range(0, n)
                .mapToDouble(i -> i + random.nextDouble(0.8))
                .toArray();
        double[] y = random.doubles(n).toArray();
        RealMatrix q = MatrixUtils.createRealMatrix(n, n - 2);
        RealMatrix r = MatrixUtils.createRealMatrix(n - 2, n - 2);
        for (int j = 0; j < n - 2; j++) {
            double before = x[j + 1] - x[j];
            double after = x[j + 2] - x[j + 1];
            q.setSubMatrix(new double[][] {{1 / before}, {-1 / before - 1 / after}, {1 / after}}, j, j);
            r.setEntry(j, j, (before + after) / 3);
            if (j > 0) {
                r.setEntry(j, j - 1, before / 6);
                r.setEntry(j - 1, j, before / 6);
            }
        }
        RealMatrix roughness = q.multiply(MatrixUtils.inverse(r)).multiplyTransposed(q);
        double[] expected = MatrixUtils.inverse(
                        MatrixUtils.createRealIdentityMatrix(n).add(roughness.scalarMultiply(4)))
                .operate(y);
        assertThat(new SmoothingSpline(x, y, 0.2).values()).containsExactly(expected, within(1e-9));
    }

    @Property(seed = "1", tries = 50)
    void rollingMediansAreThoseOfEachWindow(@ForAll long seed) {
        double[] values =
                new SplittableRandom(seed).ints(40, 0, 12).asDoubleStream().toArray();
        double[] medians = Medians.rolling(values, 3);
        for (int i = 0; i < values.length; i++) {
            assertThat(medians[i]).isEqualTo(new Median().evaluate(values, Math.max(0, Math.min(33, i - 3)), 7));
        }
    }
}
