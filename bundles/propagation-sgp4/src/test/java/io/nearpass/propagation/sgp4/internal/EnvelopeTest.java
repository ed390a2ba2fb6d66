package io.nearpass.propagation.sgp4.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A k-th difference of positions is at most hᵏ times the limit on the k-th derivative, plus 2ᵏ roughnesses. */
class EnvelopeTest {
    private static final double HOUR = 3600;
    private static final int SAMPLES = 180;

    @Property(seed = "1", tries = 1500)
    void boundsHoldForLowOrbitsWithAnyDrag(@ForAll long seed) {
        Random random = new Random(seed);
        double bStar = logUniform(random, 1e-5, 1) * (random.nextInt(4) == 0 ? -1 : 1);
        check(
                random,
                Sets.of(
                        logUniform(random, 130, 2000),
                        logUniform(random, 1e-7, 0.4),
                        3.1 * random.nextDouble(),
                        random.nextDouble(6),
                        bStar));
    }

    @Property(seed = "1", tries = 500)
    void boundsHoldForEccentricOrbits(@ForAll long seed) {
        Random random = new Random(seed);
        check(
                random,
                Sets.of(
                        logUniform(random, 130, 20_000),
                        random.nextDouble(0.4, 0.95),
                        3.1 * random.nextDouble(),
                        random.nextDouble(6),
                        logUniform(random, 1e-5, 0.1)));
    }

    @Property(seed = "1", tries = 1000)
    void boundsHoldNearTheGeostationaryRing(@ForAll long seed) {
        Random random = new Random(seed);
        double inclination = random.nextInt(5) == 0 ? random.nextDouble(0.199, 0.201) : logUniform(random, 1e-6, 0.01);
        check(
                random,
                Sets.of(
                        random.nextDouble(35_500, 36_000),
                        logUniform(random, 1e-6, 0.01),
                        inclination,
                        random.nextDouble(6),
                        0));
    }

    @Test
    void boundsHoldForTheCatalogueInOneHour() {
        List<OrbitData> sets = Sets.catalogue();
        for (int i = 0; i < sets.size(); i += 10) {
            check(Sets.propagate(sets.get(i), TimeSpan.of(Sets.EPOCH, HOUR)));
        }
    }

    @Test
    @Tag("slow")
    void boundsHoldForTheWholeCatalogueOverAWeek() {
        for (OrbitData set : Sets.catalogue()) {
            for (int day = 0; day <= 7; day++) {
                check(Sets.propagate(set, TimeSpan.of(Sets.EPOCH.shiftedBy(day * Sets.DAY), HOUR)));
            }
        }
    }

    /** Checks a random hour, and the first and last hours of life within ten days of the epoch. */
    private static void check(Random random, ElementSet set) {
        TimeSpan window = TimeSpan.of(Sets.EPOCH.shiftedBy(-10 * Sets.DAY), 20 * Sets.DAY);
        for (TimeSpan segment : Sets.propagate(set, window).segments()) {
            double length = Math.min(HOUR, segment.duration()) * (1 - 1e-9);
            for (double share : new double[] {0, random.nextDouble(), 1}) {
                check(Sets.propagate(
                        set, TimeSpan.of(segment.start().shiftedBy(share * (segment.duration() - length)), length)));
            }
        }
    }

    private static void check(Trajectory trajectory) {
        for (TimeSpan span : trajectory.segments()) {
            MotionBounds bounds = trajectory.bounds(span);
            double step = span.duration() / SAMPLES;
            double[] positions = new double[3 * (SAMPLES + 1)];
            trajectory.samplePositions(span.start(), step, SAMPLES + 1, positions, 0);
            double[] radii = new double[positions.length];
            for (int i = 0; i < positions.length; i += 3) {
                radii[i] = new Vector3D(positions[i], positions[i + 1], positions[i + 2]).getNorm();
                if (!(radii[i] >= bounds.minRadius() && radii[i] <= bounds.maxRadius())) {
                    throw new AssertionError("radius " + radii[i] + " outside " + describe(trajectory, bounds));
                }
            }
            for (int stride : new int[] {1, 4, 12}) {
                double h = stride * step;
                double rough = bounds.roughness();
                double[] shares = {
                    greatestDifference(positions, stride, 1) / (bounds.maxSpeed() * h + 2 * rough),
                    greatestDifference(positions, stride, 2) / (bounds.maxAcceleration() * h * h + 4 * rough),
                    greatestDifference(radii, stride, 2) / (bounds.maxRadialAcceleration() * h * h + 4 * rough),
                    greatestDifference(positions, stride, 6)
                            / (bounds.maxSixthDerivative() * Math.pow(h, 6) + 64 * rough)
                };
                assertThat(Arrays.stream(shares).max().orElseThrow())
                        .as(() -> Arrays.toString(shares) + " at " + h + " s of " + describe(trajectory, bounds))
                        .isLessThanOrEqualTo(1);
            }
        }
    }

    private static String describe(Trajectory trajectory, MotionBounds bounds) {
        ElementSet set = (ElementSet) trajectory.orbit();
        double age = trajectory.segments().get(0).start().durationFrom(set.epoch());
        return List.of(set.object(), age, set.meanMotion(), set.eccentricity(), set.inclination(), set.bStar(), bounds)
                .toString();
    }

    private static double greatestDifference(double[] vectors, int stride, int order) {
        double[] d = vectors.clone();
        int length = d.length;
        for (int k = 0; k < order; k++) {
            length -= 3 * stride;
            for (int i = 0; i < length; i++) {
                d[i] = d[i + 3 * stride] - d[i];
            }
        }
        double greatest = 0;
        for (int i = 0; i < length; i += 3) {
            greatest = Math.max(greatest, Math.sqrt(d[i] * d[i] + d[i + 1] * d[i + 1] + d[i + 2] * d[i + 2]));
        }
        return greatest;
    }

    private static double logUniform(Random random, double least, double greatest) {
        return least * Math.pow(greatest / least, random.nextDouble());
    }
}
