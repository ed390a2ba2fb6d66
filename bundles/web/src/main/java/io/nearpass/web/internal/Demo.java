package io.nearpass.web.internal;

import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.Conjunction;
import io.nearpass.api.pc.MessageHeader;
import io.nearpass.api.store.ElementStore;
import io.nearpass.api.store.EventQuery;
import io.nearpass.api.store.EventStore;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.StoredObject;
import io.nearpass.astro.ConsistentCovariance;
import io.nearpass.astro.KeplerMotion;
import io.nearpass.formats.CdmWriter;
import io.nearpass.formats.UtcTime;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;

/** Made-up events and objects for an empty store, with TCAs in the days ahead. Their ids lie far above any real one. */
record Demo(EventStore events, ElementStore elements, DataContext data) {
    /** What the id of each of its objects begins with. */
    private static final String PREFIX = "999000";

    private static final double HOUR = 3600;
    private static final double RADIUS = 7_078_000;
    private static final int OBJECTS = 600;
    private static final int DAYS = 120;

    /**
     * One event.
     *
     * @param hours from the last midnight to TCA
     * @param angle between the two velocities, in degrees
     * @param misses radial, in m: one for each message, twelve hours apart
     */
    private record Story(
            int satellite, String other, double hours, double angle, double sideways, List<Integer> misses) {}

    private static final List<Story> STORIES = List.of(
            new Story(1, "DEMO DEBRIS A", 53.4, 112, 160, List.of(300, 235, 185, 130, 95, 72)),
            new Story(2, "DEMO ROCKET BODY", 77.9, 64, 420, List.of(260, 190, 150, 135)),
            new Story(1, "DEMO DEBRIS B", 41.2, 151, 900, List.of(40, 85, 120, 135, 140)),
            new Story(2, "DEMO CUBESAT", 118.6, 33, 2600, List.of(370, 350)),
            new Story(1, "DEMO DEBRIS C", -20.3, 87, 700, List.of(50, 70, 85)));

    void addTo(Router router) {
        router.add("POST /demo", request -> {
            AbsoluteDate midnight = new AbsoluteDate(
                    LocalDate.now(ZoneOffset.UTC).atStartOfDay().toInstant(ZoneOffset.UTC),
                    data.getTimeScales().getUTC());
            STORIES.forEach(story -> IntStream.range(0, story.misses().size())
                    .forEach(i -> events.add("demo", message(story, i, midnight).getBytes(StandardCharsets.US_ASCII))));
            elements.add("demo", catalog(midnight).getBytes(StandardCharsets.US_ASCII));
            return Reply.empty();
        });
        router.add("DELETE /demo", request -> {
            PageRequest all = new PageRequest(0, PageRequest.MAX_LIMIT);
            events.events(EventQuery.ALL.withSearch(PREFIX), all).items().stream()
                    .filter(event -> isOurs(event.latest().primary()))
                    .forEach(event -> events.remove(event.id()));
            elements.objects(PREFIX, all).items().stream()
                    .map(StoredObject::object)
                    .filter(Demo::isOurs)
                    .forEach(object -> elements.remove(object.id()));
            return Reply.empty();
        });
    }

    private static boolean isOurs(SpaceObject object) {
        return object.id().matches(PREFIX + "\\d{3}") && object.name().startsWith("DEMO ");
    }

    private static SpaceObject object(int number, String name) {
        return new SpaceObject(PREFIX + String.format(Locale.ROOT, "%03d", number), name, "");
    }

    private String message(Story story, int index, AbsoluteDate midnight) {
        AbsoluteDate tca = midnight.shiftedBy(HOUR * story.hours());
        AbsoluteDate created = midnight.shiftedBy(
                HOUR * (Math.min(0, story.hours() - 6) - 12 * (story.misses().size() - 1 - index)));
        double days = tca.durationFrom(created) / (24 * HOUR);
        Vector3D up = new Vector3D(0.7, 0.9);
        Vector3D velocity = up.orthogonal().scalarMultiply(Math.sqrt(KeplerMotion.MU / RADIUS));
        Vector3D crossing =
                new Rotation(up, Math.toRadians(story.angle()), RotationConvention.VECTOR_OPERATOR).applyTo(velocity);
        Vector3D miss = new Vector3D(
                story.misses().get(index),
                up,
                story.sideways(),
                velocity.add(crossing).normalize());
        ObjectState primary = state(
                object(story.satellite(), "DEMO SAT " + story.satellite()),
                tca,
                up.scalarMultiply(RADIUS),
                velocity,
                days / 3);
        ObjectState secondary = state(
                object(10 + STORIES.indexOf(story), story.other()),
                tca,
                primary.position().add(miss),
                crossing,
                days);
        MessageHeader header =
                new MessageHeader(Optional.empty(), Optional.of(created), Optional.of("DEMO"), Optional.empty());
        return new CdmWriter(data).kvn(Conjunction.of(primary, secondary, 15), Optional.empty(), header);
    }

    /** The sigmas grow with the days of prediction. */
    private ObjectState state(SpaceObject object, AbsoluteDate tca, Vector3D position, Vector3D velocity, double days) {
        ObjectState state = ObjectState.of(object, tca, data.getFrames().getEME2000(), position, velocity);
        return state.withCovariance(ConsistentCovariance.of(
                state, Covariance.ofRtnSigmas(12 + 9 * days, 60 + 70 * days * days, 15 + 4 * days)));
    }

    /** A satellite that raises its orbit each month, and a crowded shell. */
    private String catalog(AbsoluteDate midnight) {
        UtcTime time = new UtcTime(data);
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("NORAD_CAT_ID,OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,"
                + "INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n");
        for (int i = -2 * DAYS; i < OBJECTS; i++) {
            SpaceObject object = i <= 0 ? object(1, "DEMO SAT 1") : object(100 + i, "DEMO OBJECT " + i);
            table.append(String.format(
                    Locale.ROOT,
                    "%s,%s,%s,%.8f,0.0005,%.4f,%.4f,90,%.4f,0.00005%n",
                    object.id(),
                    object.name(),
                    time.format(midnight.shiftedBy(12 * HOUR * Math.min(i, 0))),
                    i <= 0
                            ? 14.57 + 4e-6 * Math.floorMod(i + 25, 62) + 3e-6 * random.nextGaussian()
                            : random.nextDouble(14.55, 14.59),
                    i <= 0 ? 98.2 + 2e-4 * random.nextGaussian() : random.nextDouble(50, 101),
                    random.nextDouble(360),
                    random.nextDouble(360)));
        }
        return table.toString();
    }
}
