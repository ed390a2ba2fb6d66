package io.nearpass.risk.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.EncounterPlane;
import io.nearpass.api.risk.Forecast;
import io.nearpass.api.risk.ForecastOptions;
import io.nearpass.api.risk.PlaneAnalysis;
import io.nearpass.api.risk.PlaneIntegral;
import io.nearpass.astro.DiscIntegral;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.twod.Vector2D;

/** The analyses against differences, grids and simulation, with radii that are too large for the closed forms. */
class IndependentMethodsTest {
    private static EncounterPlane plane(SplittableRandom random) {
        double minor = random.nextDouble(5, 50);
        double major = minor * random.nextDouble(1, 20);
        return EncounterPlane.of(
                minor * random.nextDouble(0.2, 3),
                major * random.nextDouble(0.2, 3),
                minor,
                major,
                random.nextDouble(5, 40));
    }

    private static double pc(double x, double y, double sigmaX, double sigmaY, double radius) {
        return DiscIntegral.of(EncounterPlane.of(x, y, sigmaX, sigmaY, radius));
    }

    /** In a right-angled crossing of this make the minor axis is radial, so the plane's own differences apply. */
    @Property(seed = "1", tries = 50)
    void sensitivitiesMatchDifferencesInThePlane(@ForAll long seed) {
        EncounterPlane p = plane(new SplittableRandom(seed));
        Conjunction conjunction = Conjunction.ofPlane(p);
        List<PlaneAnalysis.Sensitivity> all =
                Sensitivities.of(conjunction, Geometries.of(conjunction), PlaneIntegral.EXACT);
        ToDoubleFunction<DoubleUnaryOperator> slope =
                f -> Math.log(f.applyAsDouble(1.0001) / f.applyAsDouble(0.9999)) / 2e-4;
        double[] found = {
            all.get(0).relative(),
            all.get(1).relative() + all.get(2).relative(),
            all.get(3).relative(),
            all.get(4).relative() + all.get(5).relative(),
            all.get(7).relative()
        };
        double[] expected = Stream.<DoubleUnaryOperator>of(
                        k -> pc(k * p.minorMiss(), p.majorMiss(), p.minorSigma(), p.majorSigma(), p.radius()),
                        k -> pc(p.minorMiss(), k * p.majorMiss(), p.minorSigma(), p.majorSigma(), p.radius()),
                        k -> pc(p.minorMiss(), p.majorMiss(), k * p.minorSigma(), p.majorSigma(), p.radius()),
                        k -> pc(p.minorMiss(), p.majorMiss(), p.minorSigma(), k * p.majorSigma(), p.radius()),
                        k -> pc(p.minorMiss(), p.majorMiss(), p.minorSigma(), p.majorSigma(), k * p.radius()))
                .mapToDouble(slope)
                .toArray();
        // The secondary's axes turn with its miss, which mixes a thousandth of the long error into the short.
        assertThat(found).containsExactly(expected, within(0.03));
    }

    @Property(seed = "1", tries = 15)
    void maximaMatchAGridSearch(@ForAll long seed) {
        EncounterPlane p = plane(new SplittableRandom(seed));
        Assume.that(p.missDistance() > 1.2 * p.radius());
        double[] best = new double[4];
        double[] factors = IntStream.rangeClosed(-120, 40)
                .mapToDouble(i -> Math.pow(10, i / 40.0))
                .toArray();
        for (double k : factors) {
            best[0] = Math.max(best[0], DiscIntegral.of(p.scaled(k)));
            for (double j : factors) {
                best[1] = Math.max(
                        best[1], pc(p.minorMiss(), p.majorMiss(), j * p.minorSigma(), k * p.majorSigma(), p.radius()));
            }
            for (int degrees = 0; degrees <= 90; degrees += 5) {
                double x = p.missDistance() * Math.sin(Math.toRadians(degrees));
                double y = p.missDistance() * Math.cos(Math.toRadians(degrees));
                best[2] = Math.max(best[2], pc(x, y, p.minorSigma(), p.majorSigma(), p.radius()));
                best[3] = Math.max(best[3], pc(x, y, k * p.minorSigma(), k * p.majorSigma(), p.radius()));
            }
        }
        List<PlaneAnalysis.WorstCase> maxima = Maxima.of(p, PlaneIntegral.EXACT);
        for (int i = 0; i < best.length; i++) {
            assertThat(maxima.get(i).pc()).isBetween(best[i] * (1 - 1e-5), best[i] * 1.005);
            assertThat(maxima.get(4).pc()).isGreaterThanOrEqualTo(best[i] * (1 - 1e-5));
        }
    }

    @Property(seed = "1", tries = 8)
    void forecastsAndAlarmsMatchSimulation(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        EncounterPlane p = plane(random);
        double angle = random.nextDouble(-1.5, 1.5);
        Forecast.Ellipse next =
                new Forecast.Ellipse(p.minorSigma() / 2, p.majorSigma() * random.nextDouble(0.5, 1), angle);
        Vector2D major = new Vector2D(Math.sin(angle), Math.cos(angle));
        int trials = 20_000;
        double[] shares = new double[3];
        for (int i = 0; i < trials; i++) {
            Vector2D error =
                    new Vector2D(p.minorSigma() * random.nextGaussian(), p.majorSigma() * random.nextGaussian());
            Vector2D miss = error.add(new Vector2D(p.minorMiss(), p.majorMiss()));
            double along = miss.dotProduct(major);
            double across = miss.subtract(along, major).getNorm();
            shares[0] += pc(across, along, next.minorSigma(), next.majorSigma(), p.radius()) < 1e-3 ? 1.0 / trials : 0;
            shares[1] +=
                    pc(miss.getX(), miss.getY(), p.minorSigma(), p.majorSigma(), p.radius()) >= 1e-3 ? 1.0 / trials : 0;
            shares[2] += pc(error.getX() + p.radius(), error.getY(), p.minorSigma(), p.majorSigma(), p.radius()) < 1e-3
                    ? 1.0 / trials
                    : 0;
        }
        PlaneAnalysis.Alarms alarms = Explainer.alarms(p, 1e-3, PlaneIntegral.EXACT);
        Forecast forecast =
                Forecaster.of(p, ForecastOptions.DEFAULT.withThreshold(1e-3).withFuture(next), List.of());
        assertThat(new double[] {forecast.confidence(), alarms.alarmAtMiss(), alarms.missedAtWorst()})
                .containsExactly(shares, within(4 * Math.sqrt(0.25 / trials)));
    }
}
