package io.nearpass.pc.montecarlo.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.nearpass.api.Finding;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.pc.PcOptions;
import io.nearpass.api.pc.SampleStatistics;
import io.nearpass.astro.DiscIntegral;
import io.nearpass.astro.OrbitPair;
import io.nearpass.astro.UncertainOrbits;
import io.nearpass.testkit.Encounters;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
    private static final PcOptions ROUGH = PcOptions.DEFAULT.withPrecision(0.03);

    /** Returns a conjunction with its secondary moved up by some metres. */
    static Conjunction raised(Conjunction conjunction, double height) {
        ObjectState secondary = conjunction.secondary();
        Vector3D position =
                secondary.position().add(height, secondary.position().normalize());
        return Conjunction.of(
                conjunction.primary(),
                Encounters.state("2", position, secondary.velocity())
                        .withCovariance(secondary.rtnCovariance().orElseThrow()),
                conjunction.hardBodyRadius());
    }

    @Property(seed = "1", tries = 5)
    void isThePlaneIntegralOnFastEncountersInAnyAxesAndOrder(@ForAll long seed) {
        Conjunction conjunction = Encounters.straight(seed).withHardBodyRadius(80);
        PcEstimate estimate = new MonteCarlo().estimate(Encounters.rotated(conjunction.swapped(), seed), ROUGH);
        assertThat(estimate.value())
                .isCloseTo(
                        DiscIntegral.of(conjunction.encounterPlane()),
                        within(4 * estimate.standardError().orElseThrow()));
    }

    @Property(seed = "1", tries = 5)
    void growsWithTheRadius(@ForAll long seed) {
        Conjunction conjunction = Encounters.straight(seed);
        assertThat(new MonteCarlo()
                        .estimate(conjunction.withHardBodyRadius(120), ROUGH)
                        .value())
                .isGreaterThan(new MonteCarlo()
                        .estimate(conjunction.withHardBodyRadius(80), ROUGH)
                        .value());
    }

    /** The least distance comes from a dense scan, refined at each of its minima. */
    @Property(seed = "1", tries = 100)
    void theSearchTellsAGrazeFromAMissAtAnySpeed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double angle = Math.PI * Math.pow(10, random.nextDouble(-7, 0));
        OrbitPair pair = UncertainOrbits.of(Encounters.crossing(seed, angle, 200, angle / 4))
                .at(PlainSampler.standardNormals(random));
        double least = Double.POSITIVE_INFINITY;
        for (int time = -4000; time <= 4000; time += 20) {
            double nearest = Math.max(
                    -4000, Math.min(4000, pair.closestApproach(time, 20).time()));
            least = Math.min(least, pair.at(nearest).position().getNorm());
        }
        assertThat(new HitSearch(1.001 * least).hits(pair, -4000, 4000)).isTrue();
        assertThat(new HitSearch(1.001 * least).hits(pair, 4000, -4000)).isTrue();
        assertThat(new HitSearch(0.999 * least).hits(pair, -4000, 4000)).isFalse();
    }

    @Test
    void zeroHitsGiveTheUpperBound() {
        PcEstimate estimate =
                new MonteCarlo().estimate(raised(Encounters.straight(1), 5000), ROUGH.withTrialLimit(1000));
        assertThat(estimate.value()).isCloseTo(1 - Math.pow(0.025, 1e-3), withinPercentage(1e-4));
        assertThat(estimate.standardError().orElseThrow()).isEqualTo(estimate.value());
        assertThat(estimate.valid()).isFalse();
    }

    /** The limits for 10 events are those of a Poisson mean, 4.7954 and 18.3904. */
    @Test
    void theIntervalIsExactBeyondTheRangeOfAnInt() {
        SampleStatistics interval = PlainSampler.clopperPearson(10, 100_000_000_000L);
        assertThat(interval.lower()).isCloseTo(4.7954e-11, withinPercentage(0.01));
        assertThat(interval.upper()).isCloseTo(18.3904e-11, withinPercentage(0.01));
    }

    @Test
    void saysSoWhenTheLimitComesFirstAndGivesOneAnswerOnAnyNumberOfThreads() {
        Conjunction conjunction = Encounters.straight(1).withHardBodyRadius(80);
        PcOptions options = PcOptions.DEFAULT.withTrialLimit(5001);
        PcEstimate estimate = new MonteCarlo(new Batches(7)).estimate(conjunction, options);
        assertThat(estimate.findings()).extracting(Finding::key).containsExactly("sampling.trial-limit");
        assertThat(estimate.attachments()
                        .get(SampleStatistics.class)
                        .orElseThrow()
                        .trials())
                .isEqualTo(5001);
        assertThat(new MonteCarlo(new Batches(1)).estimate(conjunction, options).value())
                .isEqualTo(estimate.value());
    }

    @Test
    void namesOpenOrbits() {
        Conjunction plain = Encounters.straight(1);
        double[][] wide = new double[6][6];
        IntStream.range(0, 6).forEach(i -> wide[i][i] = 1e7);
        Conjunction conjunction =
                Conjunction.of(plain.primary().withCovariance(Covariance.inRtn(wide)), plain.secondary(), 2000);
        assertThat(new MonteCarlo()
                        .estimate(conjunction, ROUGH.withTrialLimit(2000))
                        .findings())
                .extracting(Finding::key)
                .contains("sampling.open-orbits");
    }

    @Test
    void stopsWhenInterruptedAndLeavesNoThread() {
        Thread caller = Thread.currentThread();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Batches.Sampler interrupting = random -> {
            workers.add(Thread.currentThread());
            caller.interrupt();
            return Tally.EMPTY;
        };
        assertThatThrownBy(() -> new Batches(3).run(interrupting, ROUGH, tally -> false))
                .isInstanceOf(CancellationException.class)
                .hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(workers).isNotEmpty().noneMatch(Thread::isAlive);
    }
}
