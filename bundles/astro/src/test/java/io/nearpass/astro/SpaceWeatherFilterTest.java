package io.nearpass.astro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearpass.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

class SpaceWeatherFilterTest {
    private static final String QUIET = " 10".repeat(8) + "  80" + "   4".repeat(9) + " 0.1 0";

    @TempDir
    private Path folder;

    private static String row(String day, String indices, int flux, String qualifier) {
        return String.format(
                Locale.ROOT,
                "%s 2600  1%-70s  50 %d.0 %s%s\r\n",
                day,
                indices,
                flux,
                qualifier,
                (" " + flux + ".0").repeat(5));
    }

    private CssiSpaceWeatherData load(DataContext context) {
        return new CssiSpaceWeatherData(
                CssiSpaceWeatherData.DEFAULT_SUPPORTED_NAMES,
                ((LazyLoadedDataContext) context).getDataProvidersManager(),
                context.getTimeScales().getUTC());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void predictedRowsAreCompleted(String encoding) throws IOException {
        StringBuilder text = new StringBuilder("DATATYPE CssiSpaceWeather\r\nBEGIN OBSERVED\r\n");
        IntStream.rangeClosed(10, 15).forEach(day -> text.append(row("2026 01 " + day, QUIET, 100, "0")));
        text.append("END OBSERVED\r\nBEGIN DAILY_PREDICTED\r\n");
        IntStream.rangeClosed(16, 20).forEach(day -> text.append(row("2026 01 " + day, QUIET, 120, " ")));
        text.append("END DAILY_PREDICTED\r\nBEGIN MONTHLY_PREDICTED\r\n");
        IntStream.rangeClosed(2, 6).forEach(month -> text.append(row("2026 0" + month + " 01", "", 150, " ")));
        Files.writeString(folder.resolve("weather.txt"), text, Charset.forName(encoding));
        DataContext context = BuiltInData.newContext(folder);
        CssiSpaceWeatherData weather = load(context);
        AbsoluteDate soon =
                new AbsoluteDate(2026, 1, 18, 12, 0, 0, context.getTimeScales().getUTC());
        assertThat(weather.getDailyFlux(soon)).isEqualTo(120);
        assertThat(weather.getAp(soon)[0]).isEqualTo(4);
        assertThat(weather.getDailyFlux(soon.shiftedBy(80 * 86_400.0))).isCloseTo(150, within(1e-9));
        assertThat(weather.getAp(soon.shiftedBy(80 * 86_400.0))[0]).isCloseTo(15, within(1e-9));
    }

    @Test
    void celesTraksOwnFileGivesWhatThePatchedOneDoes() throws IOException {
        Files.copy(SharedData.path("celestrak-space-weather.txt"), folder.resolve("celestrak-space-weather.txt"));
        DataContext context = BuiltInData.newContext(folder);
        TimeScale utc = context.getTimeScales().getUTC();
        CssiSpaceWeatherData own = load(context);
        CssiSpaceWeatherData patched = new CssiSpaceWeatherData(
                new DataSource(
                        SharedData.path("orekit-data/SpaceWeather-All-v1.2.txt").toFile()),
                utc);
        for (AbsoluteDate date : List.of(new AbsoluteDate(2024, 5, 11, utc), new AbsoluteDate(2026, 9, 10, utc))) {
            assertThat(own.getDailyFlux(date)).isEqualTo(patched.getDailyFlux(date));
            assertThat(own.getAp(date)).isEqualTo(patched.getAp(date));
        }
        assertThat(own.getDailyFlux(new AbsoluteDate(2026, 12, 15, utc))).isBetween(115.0, 122.0);
    }
}
