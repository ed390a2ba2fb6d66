package io.nearpass.propagation.orekit.internal;

import io.nearpass.api.Finding;
import io.nearpass.api.TimeSpan;
import io.nearpass.astro.KeplerMotion;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.DataContext;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.orekit.utils.ExtendedPositionProvider;

/** The gravity field and space weather of a data context, or built-in ones where it has none. Safe across threads. */
final class Environment {
    /** The ap of the atmosphere model reaches back 57 hours, and its flux a day. */
    private static final double WEATHER_MEMORY = 3 * Constants.JULIAN_DAY;

    /** The drift of a gravity field over decades moves an orbit by far less than the error of drag. */
    private static final int GRAVITY_YEAR = 2015;

    private static final int ZONAL_DEGREE = 6;

    private final DataContext context;
    private final Optional<NormalizedSphericalHarmonicsProvider> gravity;
    private final Optional<CssiSpaceWeatherData> weather;

    /** Reads the files, which takes a second or so. */
    Environment(DataContext context, int degree) {
        this.context = context;
        TimeScale utc = context.getTimeScales().getUTC();
        AbsoluteDate frozen = new AbsoluteDate(GRAVITY_YEAR, 1, 1, utc);
        gravity = ifPresent(
                () -> context.getGravityFields().getConstantNormalizedProvider(degree, degree, frozen),
                OrekitMessages.NO_GRAVITY_FIELD_DATA_LOADED);
        weather = context instanceof LazyLoadedDataContext files && hasWeather(files.getDataProvidersManager())
                ? Optional.of(new CssiSpaceWeatherData(
                        CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, files.getDataProvidersManager(), utc))
                : Optional.empty();
    }

    /** A file that is there but damaged is an error, and no cause to fall back. */
    private static <T> Optional<T> ifPresent(Supplier<T> loader, OrekitMessages absent) {
        try {
            return Optional.of(loader.get());
        } catch (OrekitException e) {
            if (absent.equals(e.getSpecifier())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static boolean hasWeather(DataProvidersManager files) {
        return files.feed(CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES, new DataLoader() {
            @Override
            public boolean stillAcceptsData() {
                return true;
            }

            @Override
            public void loadData(InputStream input, String name) {
                // Only whether there is a file matters here.
            }
        });
    }

    NormalizedSphericalHarmonicsProvider gravity(Consumer<Finding> findings) {
        if (gravity.isPresent()) {
            return gravity.get();
        }
        findings.accept(Finding.warning(
                "propagation.zonal",
                "with no gravity field among the Orekit data it is propagated under zonal terms alone, which in low"
                        + " orbit is kilometres off within a day"));
        double[] zonal = {
            1,
            0,
            Constants.EGM96_EARTH_C20,
            Constants.EGM96_EARTH_C30,
            Constants.EGM96_EARTH_C40,
            Constants.EGM96_EARTH_C50,
            Constants.EGM96_EARTH_C60
        };
        double[][] cosines = new double[ZONAL_DEGREE + 1][];
        Arrays.setAll(cosines, n -> new double[] {zonal[n] / Math.sqrt(2.0 * n + 1)});
        return GravityFieldFactory.getNormalizedProvider(
                Constants.EGM96_EARTH_EQUATORIAL_RADIUS,
                KeplerMotion.MU,
                TideSystem.TIDE_FREE,
                cosines,
                new double[ZONAL_DEGREE + 1][1]);
    }

    Atmosphere atmosphere(
            ExtendedPositionProvider sun, OneAxisEllipsoid earth, TimeSpan span, Consumer<Finding> findings) {
        Optional<CssiSpaceWeatherData> known =
                weather.filter(data -> span.start().durationFrom(data.getMinDate()) > WEATHER_MEMORY
                        && data.getMaxDate().durationFrom(span.end()) > Constants.JULIAN_DAY);
        if (known.isPresent()) {
            return new NRLMSISE00(
                    known.get(), sun, earth, context.getTimeScales().getUTC());
        }
        findings.accept(Finding.warning(
                "propagation.simple-atmosphere",
                "with no space weather for its time among the Orekit data, its drag is that of a mean Harris-Priester"
                        + " atmosphere, which may be off severalfold"));
        return new HarrisPriester(sun, earth);
    }
}
