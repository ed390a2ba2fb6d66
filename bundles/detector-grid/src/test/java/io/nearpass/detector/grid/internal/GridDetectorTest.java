package io.nearpass.detector.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.api.Monitor;
import io.nearpass.api.NearpassException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.MotionBounds;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.screening.DetectionTask;
import io.nearpass.api.screening.ScreeningVolume;
import io.nearpass.astro.screening.SlicedSearch;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

class GridDetectorTest {
    private static final TimeSpan WINDOW = TimeSpan.of(Screening.START, 2.3 * SlicedSearch.SLICE);
    private static final double MU = 3.986008e14;
    private static final double LOW = 7.0e6;

    enum Geometry {
        CROSSING,
        SLOW,
        COPLANAR,
        HEAD_ON,
        ECCENTRIC,
        GEOSTATIONARY,
        DECAYING,
        DOCKED,
        FORMATION
    }

    @Property(seed = "1", tries = 150)
    void findsWhatBruteForceFinds(@ForAll Geometry geometry, @ForAll long seed, @ForAll boolean onSeam) {
        Random random = new Random(seed);
        double meeting = onSeam ? SlicedSearch.SLICE * random.nextInt(3) : random.nextDouble(WINDOW.duration());
        List<Trajectory> pair = Screening.propagate(pair(geometry, random, meeting), WINDOW);
        AbsoluteDate date = WINDOW.start().shiftedBy(meeting);
        double apart = pair.get(0)
                .stateAt(date)
                .getPosition()
                .distance(pair.get(1).stateAt(date).getPosition());

        assertThat(assertSameAsBruteForce(pair, apart + random.nextDouble(100, 20_000)))
                .isNotEmpty();
        assertSameAsBruteForce(pair, random.nextDouble(500, 10_000));
    }

    @Property(seed = "1", tries = 40)
    void needsOnlyTheBasicBoundsOfAThrustingTrajectory(@ForAll long seed) {
        Random random = new Random(seed);
        double rate = random.nextDouble(0.005, 0.05);
        double swing = random.nextDouble(2000, 20_000);
        double offset = random.nextDouble(900, 1100);
        double gap = random.nextDouble(WINDOW.duration() - 100);
        List<TimeSpan> segments = List.of(
                TimeSpan.of(WINDOW.start(), gap), new TimeSpan(WINDOW.start().shiftedBy(gap + 7), WINDOW.end()));
        Trajectory weaving = new Scripted(
                "2",
                segments,
                swing * rate,
                swing * rate * rate,
                t -> new Vector3D(LOW + offset, swing * Math.sin(rate * t), 0));

        assertSameAsBruteForce(List.of(resting(), weaving), 1050);
    }

    @Property(seed = "1", tries = 60)
    void reportsAPassAtASeamOrEdgeOnce(
            @ForAll @IntRange(max = 2) int seam,
            @ForAll @IntRange(min = -3, max = 3) int lag,
            @ForAll boolean grazing) {
        double tca = seam * SlicedSearch.SLICE + lag * lag * lag * 1e-3;
        double miss = grazing ? 4999.9 : 100;
        Trajectory passing =
                new Scripted("2", List.of(WINDOW), 1000, 0, t -> new Vector3D(LOW + miss, 1000 * (t - tca), 0));

        List<CloseApproach> found = Screening.allOnAll(List.of(resting(), passing), WINDOW, 5000, 2);

        assertThat(found).hasSize(1);
        assertThat(found.get(0).tca().durationFrom(WINDOW.start())).isCloseTo(Math.max(0, tca), within(1e-5));
    }

    @Test
    void reportsOneStayForADockedPairAndForAFormation() {
        TimeSpan day = TimeSpan.of(Screening.START, 86_400);
        for (Geometry geometry : List.of(Geometry.DOCKED, Geometry.FORMATION)) {
            List<Trajectory> pair = Screening.propagate(pair(geometry, new Random(1), 0), day);

            assertThat(Screening.allOnAll(pair, day, 5000, 2))
                    .extracting(CloseApproach::stay)
                    .containsExactly(day);
        }
    }

    @Property(seed = "1", tries = 4)
    void aCrowdGivesWhatItsPairsGiveWhateverTheThreads(@ForAll long seed) {
        Random random = new Random(seed);
        double reach = 2e5 * Math.pow(30, random.nextDouble());
        List<ElementSet> sets = IntStream.range(0, 14)
                .mapToObj(i -> set(
                        i,
                        0,
                        LOW + random.nextDouble(1e5),
                        random.nextDouble(0.02),
                        random.nextDouble(3),
                        random.nextDouble(6),
                        0))
                .toList();
        List<Trajectory> crowd = Screening.propagate(sets, WINDOW);
        int expected = 0;
        for (int i = 0; i < 3; i++) {
            for (int j = i + 1; j < crowd.size(); j++) {
                expected += BruteForce.passes(crowd.get(i), crowd.get(j), WINDOW, reach)
                        .size();
            }
        }

        List<CloseApproach> all = Screening.allOnAll(crowd, WINDOW, reach, 1);
        List<CloseApproach> ofPrimaries = Screening.run(new DetectionTask(
                crowd.subList(0, 3), crowd.subList(3, crowd.size()), WINDOW, new ScreeningVolume.Sphere(reach), 2));

        assertThat(Screening.allOnAll(crowd, WINDOW, reach, 3)).isEqualTo(all);
        assertThat(ofPrimaries)
                .hasSize(expected)
                .isEqualTo(all.stream()
                        .filter(approach ->
                                Integer.parseInt(approach.primary().object().id()) < 3)
                        .toList());
    }

    @Test
    void screensAnInstantAndAnEmptyCatalogue() {
        TimeSpan instant = TimeSpan.of(Screening.START, 0);
        List<Trajectory> pair = Screening.propagate(pair(Geometry.FORMATION, new Random(1), 0), instant);

        assertThat(Screening.allOnAll(pair, instant, 5000, 2)).hasSize(1);
        assertThat(Screening.allOnAll(List.of(), WINDOW, 5000, 2)).isEmpty();
    }

    @Test
    void stopsWhenCancelledAndNamesATrajectoryThatIsNotFinite() {
        Trajectory broken = new Scripted("77", List.of(WINDOW), 1, 1, t -> Vector3D.NaN);
        assertThatThrownBy(() -> Screening.allOnAll(List.of(resting(), broken), WINDOW, 5000, 2))
                .isInstanceOf(NearpassException.class)
                .hasMessageContaining("77");

        DetectionTask task = new DetectionTask(List.of(resting()), List.of(), WINDOW, new ScreeningVolume.Sphere(1), 2);
        Monitor impatient = new Monitor() {
            private boolean started;

            @Override
            public void progress(double fraction) {
                started = true;
            }

            @Override
            public boolean cancelled() {
                return started;
            }
        };
        assertThatThrownBy(() -> new GridDetector().detect(task, approach -> {}, impatient))
                .isInstanceOf(CancellationException.class);
    }

    private static List<CloseApproach> assertSameAsBruteForce(List<Trajectory> pair, double reach) {
        List<BruteForce.Pass> expected = BruteForce.passes(pair.get(0), pair.get(1), WINDOW, reach);
        List<CloseApproach> found = Screening.allOnAll(pair, WINDOW, reach, 2).stream()
                .sorted(Comparator.comparing(CloseApproach::tca))
                .toList();
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.size(); i++) {
            CloseApproach approach = found.get(i);
            BruteForce.Pass pass = expected.get(i);
            double tolerance = Math.max(1e-3, 1 / Math.max(0.5, approach.relativeSpeed()));
            assertThat(approach.missDistance()).isCloseTo(pass.distance(), within(0.05));
            assertThat(approach.stay().start().durationFrom(WINDOW.start())).isCloseTo(pass.entry(), within(tolerance));
            assertThat(approach.stay().end().durationFrom(WINDOW.start())).isCloseTo(pass.exit(), within(tolerance));
        }
        return found;
    }

    /** Returns two element sets that are both near perigee and the same ascending node at the meeting time. */
    private static List<ElementSet> pair(Geometry geometry, Random random, double meeting) {
        double radius = switch (geometry) {
            case GEOSTATIONARY -> 42_164e3;
            case DECAYING -> 6.52e6;
            default -> LOW;
        };
        double tilt = geometry == Geometry.GEOSTATIONARY ? random.nextDouble(1e-3) : random.nextDouble(0.3, 1.4);
        double drag = geometry == Geometry.DECAYING ? random.nextDouble(0.01, 0.05) : 1e-4;
        double near = radius + random.nextDouble(-2000, 2000);
        double small = random.nextDouble(1e-4);
        ElementSet second = switch (geometry) {
            case CROSSING, DECAYING -> set(2, meeting, near, small, random.nextDouble(0.1, 3), small, drag);
            case SLOW, GEOSTATIONARY -> set(2, meeting, near, small, tilt + random.nextDouble(3e-3), small, drag);
            case COPLANAR -> set(2, meeting, near, random.nextDouble(0.01), tilt, small, drag);
            case HEAD_ON -> set(2, meeting, near, small, 3.13, small, drag);
            case ECCENTRIC -> set(2, meeting, near, random.nextDouble(0.2, 0.75), random.nextDouble(3), 0, drag);
            case DOCKED -> set(2, meeting, radius, 1e-4, tilt, 0, drag);
            case FORMATION -> set(2, meeting, radius * (1 - small), 1e-4 + small, tilt, small, drag);
        };
        return List.of(set(1, meeting, radius, 1e-4, geometry == Geometry.HEAD_ON ? 0.01 : tilt, 0, drag), second);
    }

    private static ElementSet set(
            int id,
            double epoch,
            double perigee,
            double eccentricity,
            double inclination,
            double anomaly,
            double bStar) {
        double axis = perigee / (1 - eccentricity);
        return new ElementSet(
                SpaceObject.of(Integer.toString(id)),
                Screening.START.shiftedBy(epoch),
                Math.sqrt(MU / axis) / axis,
                eccentricity,
                inclination,
                1,
                0,
                anomaly,
                bStar);
    }

    private static Trajectory resting() {
        return new Scripted("1", List.of(WINDOW), 0, 0, t -> new Vector3D(LOW, 0, 0));
    }

    /** Any path at all, with a velocity that has nothing to do with it. It refuses dates outside its segments. */
    private record Scripted(
            String id, List<TimeSpan> segments, double speed, double acceleration, DoubleFunction<Vector3D> path)
            implements Trajectory {
        @Override
        public OrbitData orbit() {
            return ObjectState.of(SpaceObject.of(id), WINDOW.start(), frame(), Vector3D.PLUS_I, Vector3D.PLUS_K);
        }

        @Override
        public Frame frame() {
            return Screening.CONTEXT.getFrames().getGCRF();
        }

        @Override
        public PVCoordinates stateAt(AbsoluteDate date) {
            if (segments.stream().noneMatch(segment -> segment.contains(date))) {
                throw new AssertionError("asked outside the segments");
            }
            return new PVCoordinates(path.apply(date.durationFrom(WINDOW.start())), Vector3D.PLUS_K);
        }

        @Override
        public MotionBounds bounds(TimeSpan span) {
            return new MotionBounds(LOW, 2 * LOW, speed, acceleration);
        }
    }
}
