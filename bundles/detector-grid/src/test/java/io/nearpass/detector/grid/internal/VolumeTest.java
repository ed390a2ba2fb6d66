package io.nearpass.detector.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.api.screening.ScreeningVolume.Shape;
import io.nearpass.astro.screening.SlicedSearch;
import io.nearpass.testkit.Encounters;
import io.nearpass.testkit.TwoBodyTrajectory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.LOFType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class VolumeTest {
    private static final double RUN = 600;

    /** The two objects meet at an arbitrary epoch, which lies at this time in the window. */
    private static List<CloseApproach> screen(Conjunction pair, double meeting, Shape shape, List<Trajectory> into) {
        TimeSpan window =
                new TimeSpan(pair.tca().shiftedBy(-meeting), pair.tca().shiftedBy(RUN));
        into.add(new TwoBodyTrajectory(pair.primary(), window));
        into.add(new TwoBodyTrajectory(pair.secondary(), window));
        return Screening.run(new DetectionTask(into.subList(0, 1), into.subList(1, 2), window, shape, 2));
    }

    @Property(seed = "1", tries = 120)
    void reportsAPassIfAndOnlyIfBruteForceSeesItInside(@ForAll long seed, @ForAll boolean box, @ForAll boolean onSeam) {
        SplittableRandom random = new SplittableRandom(seed);
        Conjunction pair = Encounters.crossing(seed, random.nextDouble(0.03, 3), 8000, 0.2);
        double[] sizes = {random.nextDouble(50, 600), random.nextDouble(3000, 20_000), random.nextDouble(3000, 20_000)};
        Shape shape = box
                ? new ScreeningVolume.Box(sizes[0], sizes[1], sizes[2])
                : new ScreeningVolume.Ellipsoid(sizes[0], sizes[1], sizes[2]);
        List<Trajectory> both = new ArrayList<>();

        List<CloseApproach> found =
                screen(pair, onSeam ? SlicedSearch.SLICE + random.nextDouble(-0.3, 0.3) : RUN, shape, both);

        double step = shape.reach() / pair.relativeSpeed() / 1000;
        DoubleSummaryStatistics inside = IntStream.rangeClosed(-1100, 1100)
                .mapToDouble(i -> i * step)
                .filter(time -> gauge(both, shape, pair.tca().shiftedBy(time)) <= 1)
                .summaryStatistics();
        if (inside.getCount() == 0) {
            assertThat(found).allMatch(graze -> graze.stay().duration() < step);
        } else {
            assertThat(found).hasSize(1);
            CloseApproach approach = found.get(0);
            assertThat(approach.tca().durationFrom(pair.tca())).isCloseTo(0, within(1e-3));
            assertThat(approach.stay().start().durationFrom(pair.tca())).isCloseTo(inside.getMin(), within(1.1 * step));
            assertThat(approach.stay().end().durationFrom(pair.tca())).isCloseTo(inside.getMax(), within(1.1 * step));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {RUN, SlicedSearch.SLICE - 0.2, SlicedSearch.SLICE + 0.2})
    void countsAPassWhoseTcaLiesAboveAFlatVolume(double meeting) {
        Vector3D position = new Vector3D(7e6, 0, 0);
        Vector3D relative = new Vector3D(-1000, -7546, 7546);
        Vector3D miss = Vector3D.PLUS_I
                .subtract(relative.getX() / relative.getNormSq(), relative)
                .scalarMultiply(1000);
        Conjunction pair = Conjunction.of(
                Encounters.state("1", position, new Vector3D(0, 7546, 0)),
                Encounters.state("2", position.add(miss), new Vector3D(-1000, 0, 7546)),
                10);
        List<CloseApproach> found =
                screen(pair, meeting, new ScreeningVolume.Ellipsoid(400, 25e3, 25e3), new ArrayList<>());
        assertThat(found).hasSize(1);
        assertThat(found.get(0).missDistance()).isCloseTo(miss.getNorm(), within(0.01));
        assertThat(found.get(0).stay().contains(found.get(0).tca())).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"420, 400, 44000", "700, 400, 25000", "1100, 400, 12000", "1500, 400, 2000", "35786, 10000, 10000"})
    void usPresetFollowsThePerigee(double height, double radial, double inTrack) {
        double radius = 6_378_137 + 1000 * height;
        double speed = Math.sqrt(3.986004415e14 / radius);
        ObjectState state = Encounters.state("1", new Vector3D(radius, 0, 0), new Vector3D(0, speed, 0));
        ElementSet set = new ElementSet(state.object(), state.epoch(), speed / radius, 0, 1, 0, 0, 0, 0);
        assertThat(new ScreeningVolume.UsRegimes().around(set, state).halfAxes().toArray())
                .startsWith(radial, inTrack);
        assertThat(new ScreeningVolume.UsRegimes()
                        .around(state, state)
                        .halfAxes()
                        .getX())
                .isEqualTo(height < 2000 ? 2000 : 10_000);
    }

    private static double gauge(List<Trajectory> both, Shape shape, AbsoluteDate date) {
        PVCoordinates own = both.get(0).stateAt(date);
        Vector3D rtn = LOFType.QSW
                .rotationFromInertial(own)
                .applyTo(both.get(1).stateAt(date).getPosition().subtract(own.getPosition()));
        Vector3D axes = shape.halfAxes();
        Vector3D scaled = new Vector3D(rtn.getX() / axes.getX(), rtn.getY() / axes.getY(), rtn.getZ() / axes.getZ());
        return shape instanceof ScreeningVolume.Box ? scaled.getNormInf() : scaled.getNorm();
    }
}
