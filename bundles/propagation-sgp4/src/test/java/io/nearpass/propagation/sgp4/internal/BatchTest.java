package io.nearpass.propagation.sgp4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.Trajectory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class BatchTest {
    private static final TimeSpan WEEK = TimeSpan.of(Sets.EPOCH, 7 * Sets.DAY);

    /** Compares bulk samples and single states, from the first moment of each segment to its last. */
    private static void assertAgreesWithOrekit(ElementSet set, int samples) {
        Trajectory trajectory = Sets.propagate(set, WEEK);
        TLEPropagator orekit = Sets.orekit(set);
        for (TimeSpan segment : trajectory.segments()) {
            double step = segment.duration() / (samples - 1);
            double[] xyz = new double[3 * samples];
            trajectory.samplePositions(segment.start(), step, samples, xyz, 0);
            for (int i = 0; i < samples; i++) {
                AbsoluteDate date = segment.start().shiftedBy(i * step);
                PVCoordinates expected = orekit.getPVCoordinates(date);
                Vector3D bulk = new Vector3D(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
                PVCoordinates single = new PVCoordinates(expected, trajectory.stateAt(date));
                if (!(bulk.distance(expected.getPosition()) < 0.01
                        && single.getPosition().getNorm() < 0.01
                        && single.getVelocity().getNorm() < 1e-5)) {
                    Assertions.fail(set + " is off by " + single + " at sample " + i);
                }
            }
        }
    }

    @Test
    void agreesWithOrekitToACentimetreForTheWholeCatalogueOverAWeek() {
        List<OrbitData> catalogue = Sets.catalogue();
        assertThat(catalogue).hasSizeGreaterThan(26_000);
        catalogue.parallelStream().forEach(set -> assertAgreesWithOrekit((ElementSet) set, 30));
    }

    @Property(seed = "1", tries = 400)
    void agreesWithOrekitAtLowPerigeesHighDragAndAnyEccentricity(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double perigee = random.nextDouble(80, random.nextBoolean() ? 250 : 1500);
        double eccentricity = Math.pow(10, random.nextDouble(-6, -0.35));
        // Strong negative drag would blow the orbit up, until rounding alone moved it by more than a centimetre.
        double bStar = random.nextInt(5) == 0 && perigee > 200 ? -1e-4 : Math.pow(10, random.nextDouble(-5, -1));
        assertAgreesWithOrekit(
                Sets.of(perigee, eccentricity, random.nextDouble(3.14), random.nextDouble(6), bStar), 150);
    }

    @Test
    void vectorAndScalarPathsGiveTheSameBitsAndTheLibrarysValues() {
        double[] angles = new SplittableRandom(1).doubles(4096, -1e5, 1e5).toArray();
        double[][] results = new double[4][angles.length];
        assertThat(Trigonometry.best().lanes()).isGreaterThan(1);
        Trigonometry.SCALAR.sinCos(angles, results[0], results[1]);
        Trigonometry.best().sinCos(angles, results[2], results[3]);
        assertThat(results[2]).isEqualTo(results[0]);
        assertThat(results[3]).isEqualTo(results[1]);
        assertThat(results[0])
                .containsExactly(Arrays.stream(angles).map(Math::sin).toArray(), within(1e-13));
        assertThat(results[1])
                .containsExactly(Arrays.stream(angles).map(Math::cos).toArray(), within(1e-13));
    }
}
