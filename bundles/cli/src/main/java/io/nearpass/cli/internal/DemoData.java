package io.nearpass.cli.internal;

import io.nearpass.api.Attachments;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.Covariance;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.ObjectState;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.ConjunctionMessage;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.Collected;
import io.nearpass.formats.Source;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;

/** Two real collisions as Chen et al. (2017) print them, and a made-up catalogue to hide one of them in. */
final class DemoData {
    /** Table 4.2. */
    private static final String THOR_AND_FRAGMENT = """
            THOR BURNER 2A R/B
            1 07219U 74015B   05005.94102452  .00000041  00000-0  37371-4 0  3267
            2 07219  99.0916 339.3105 0066266 134.9684 225.6893 14.24160453598108
            CZ-4 DEB
            1 26207U 99057CV  05012.01348642  .00000774  00000-0  27275-3 0   606
            2 26207  98.2173  32.2878 0124063  79.0395 282.4771 14.33127993251122
            """;

    private static final int MADE_UP_OBJECTS = 2000;
    private static final int FIRST_MADE_UP_ID = 900_001;
    private static final double REVOLUTION_A_DAY = 2 * Math.PI / 86_400;

    private final DataContext data;

    DemoData(DataContext data) {
        this.data = data;
    }

    /** Tables 5.1 and 5.3, with the book's radius of 10 m. */
    ConjunctionMessage iridiumAndCosmos() {
        AbsoluteDate tca = new AbsoluteDate(
                2009, 2, 10, 16, 55, 59.796, data.getTimeScales().getUTC());
        Frame frame = data.getFrames().getEME2000();
        ObjectState iridium = ObjectState.of(
                new SpaceObject("24946", "IRIDIUM 33", "1997-051C"),
                tca,
                frame,
                new Vector3D(-1457273.246, 1589568.484, 6814189.959),
                new Vector3D(-7001.731, -2439.512, -926.209));
        ObjectState cosmos = ObjectState.of(
                new SpaceObject("22675", "COSMOS 2251", "1993-036A"),
                tca,
                frame,
                new Vector3D(-1457532.155, 1588932.671, 6814316.188),
                new Vector3D(3578.705, -6172.896, 2200.215));
        return new ConjunctionMessage(
                "demo",
                iridium.withCovariance(Covariance.ofRtnSigmas(23.1207, 206.1885, 71.9775)),
                cosmos.withCovariance(Covariance.ofRtnSigmas(36.3234, 410.2069, 34.1134)),
                OptionalDouble.of(10),
                OptionalDouble.empty(),
                List.of(),
                Attachments.NONE);
    }

    TimeSpan window() {
        return TimeSpan.of(new AbsoluteDate(2005, 1, 17, data.getTimeScales().getUTC()), 4 * 3600);
    }

    List<OrbitData> catalog() {
        Collected<OrbitData> real = new Collected<>();
        new CatalogReader(data).read(Source.of("demo", THOR_AND_FRAGMENT.getBytes(StandardCharsets.UTF_8)), real);
        List<OrbitData> catalog = new ArrayList<>(real.items());
        SplittableRandom random = new SplittableRandom(2005);
        AbsoluteDate epoch = window().start();
        for (int i = 0; i < MADE_UP_OBJECTS; i++) {
            catalog.add(new ElementSet(
                    SpaceObject.of(Integer.toString(FIRST_MADE_UP_ID + i)),
                    epoch,
                    random.nextDouble(13.8, 15) * REVOLUTION_A_DAY,
                    random.nextDouble(0.01),
                    Math.toRadians(random.nextDouble(50, 101)),
                    random.nextDouble(2 * Math.PI),
                    random.nextDouble(2 * Math.PI),
                    random.nextDouble(2 * Math.PI),
                    random.nextDouble(1e-4)));
        }
        return catalog;
    }
}
