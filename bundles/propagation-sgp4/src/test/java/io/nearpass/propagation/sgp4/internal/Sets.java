package io.nearpass.propagation.sgp4.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.InputException;
import io.nearpass.api.TimeSpan;
import io.nearpass.api.orbit.ElementSet;
import io.nearpass.api.orbit.OrbitData;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.orbit.Trajectory;
import io.nearpass.astro.BuiltInData;
import io.nearpass.formats.CatalogReader;
import io.nearpass.formats.ReadListener;
import io.nearpass.formats.Source;
import io.nearpass.testing.SharedData;
import java.util.ArrayList;
import java.util.List;
import org.orekit.data.DataContext;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEConstants;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Element sets for the tests, and Orekit's own propagator as the reference. */
final class Sets {
    static final DataContext CONTEXT = BuiltInData.newContext();
    static final TimeScale UTC = CONTEXT.getTimeScales().getUTC();
    static final AbsoluteDate EPOCH = new AbsoluteDate("2024-09-17T00:00:00", UTC);
    static final double DAY = 86_400;

    private Sets() {}

    /** Takes the perigee height in km, and angles in radians. */
    static ElementSet of(double perigee, double eccentricity, double inclination, double phase, double bStar) {
        double axis = (Sgp4Model.EARTH_RADIUS + 1000 * perigee) / (1 - eccentricity);
        double meanMotion = Math.sqrt(TLEConstants.MU / axis) / axis;
        return new ElementSet(
                SpaceObject.of("987654321"),
                EPOCH,
                meanMotion,
                eccentricity,
                inclination,
                phase,
                3 * phase,
                7 * phase,
                bStar);
    }

    static Trajectory propagate(OrbitData set, TimeSpan window) {
        return new Sgp4Adapter(CONTEXT).propagate(set, window).orElseThrow();
    }

    static TLEPropagator orekit(ElementSet set) {
        TLE tle = new TLE(
                5,
                'U',
                2000,
                1,
                "A",
                0,
                1,
                set.epoch(),
                set.meanMotion(),
                0,
                0,
                set.eccentricity(),
                set.inclination(),
                set.argumentOfPerigee(),
                set.ascendingNode(),
                set.meanAnomaly(),
                0,
                set.bStar(),
                UTC);
        return TLEPropagator.selectExtrapolator(tle, CONTEXT.getFrames().getTEME());
    }

    static List<OrbitData> catalogue() {
        List<OrbitData> sets = new ArrayList<>();
        Source source = Source.of(SharedData.path("catalog/spacetrack-2024-09-17.tle"));
        new CatalogReader(CONTEXT).read(source, new ReadListener<>() {
            @Override
            public void item(OrbitData item) {
                sets.add(item);
            }

            @Override
            public void error(InputException error) {
                throw error;
            }

            @Override
            public void warning(Finding warning) {}
        });
        return sets;
    }
}
