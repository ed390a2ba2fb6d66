package io.nearpass.detector.classic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.screening.CloseApproachDetector;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.astro.screening.SlicedSearch;
import io.nearpass.testkit.Encounters;
import io.nearpass.testkit.TwoBodyTrajectory;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.Constants;

/** Approaches planted in two-body orbits, which have no secular elements, at any angle and around a slice's end. */
class PlantedApproachTest {
    @Property(seed = "1", tries = 60)
    void everyDetectorFindsIt(
            @ForAll @DoubleRange(min = 0, max = 3.14) double angle,
            @ForAll @DoubleRange(min = 1.01, max = 1.3) double speedRatio,
            @ForAll @DoubleRange(min = -1900, max = 1900) double height,
            @ForAll @DoubleRange(min = -600, max = 600) double sinceSliceEnd) {
        double radius = 7e6;
        double speed = Math.sqrt(Constants.EGM96_EARTH_MU / radius);
        ObjectState one = Encounters.state("1", new Vector3D(radius, 0, 0), new Vector3D(0, speed, 0));
        ObjectState other = Encounters.state(
                "2",
                new Vector3D(radius + height, 0, 0),
                new Vector3D(0, Math.cos(angle), Math.sin(angle)).scalarMultiply(speed * speedRatio));
        TimeSpan window = TimeSpan.of(one.epoch().shiftedBy(-SlicedSearch.SLICE - sinceSliceEnd), 5000);
        DetectionTask task = new DetectionTask(
                List.of(new TwoBodyTrajectory(one, window)),
                List.of(new TwoBodyTrajectory(other, window)),
                window,
                new ScreeningVolume.Sphere(2000),
                1);

        for (CloseApproachDetector detector : List.of(
                new HootsDetector(), new SecularDetector(), new SmartSieveDetector(), new AlfanoNegronDetector())) {
            assertThat(Comparison.run(detector, task))
                    .as(detector.getClass().getSimpleName())
                    .filteredOn(approach -> Math.abs(approach.tca().durationFrom(one.epoch())) < 0.1)
                    .singleElement()
                    .satisfies(a -> assertThat(a.missDistance()).isCloseTo(Math.abs(height), within(0.1)));
        }
    }
}
